<script setup lang="ts">
import { AudioWaveform, Download, FolderOpen, Image, PanelLeft, TriangleAlert } from '@lucide/vue'
import { computed, ref, watch } from 'vue'
import { openDemo } from '../tour/demo.ts'
import EmptyState from '../ui/EmptyState.vue'
import UiButton from '../ui/UiButton.vue'
import ChannelSelect from './ChannelSelect.vue'
import { useCompare } from './compare.ts'
import ExportDialog from './ExportDialog.vue'
import { exportPicture } from './exports.ts'
import { importFiles, importFolder } from './import/choose.ts'
import ListenBar from './listen/ListenBar.vue'
import MakeTextureButton from './MakeTextureButton.vue'
import PatchRender from './panels/PatchRender.vue'
import { currentPanes } from './plot/panes.ts'
import SoundPane from './plot/SoundPane.vue'
import TimeScroll from './plot/TimeScroll.vue'
import ViewSettings from './plot/ViewSettings.vue'
import RecordingList from './RecordingList.vue'
import { useRecordings } from './recordings.ts'
import RecordingWarnings from './RecordingWarnings.vue'
import ToolPanel from './ToolPanel.vue'
import { useView } from './view.ts'

const recordings = useRecordings()
const compare = useCompare()
const view = useView()
const panes = computed(currentPanes)
const hasList = ref(true)
const isExporting = ref(false)
const hasWarnings = ref(true)
const warnings = computed(() => recordings.current?.warnings ?? [])

watch(warnings, () => (hasWarnings.value = true))
</script>

<template>
  <div class="analyze">
    <RecordingList v-if="recordings.shown ? hasList : recordings.list.length > 0" />
    <template v-if="recordings.shown">
      <div class="view">
        <div class="toolbar">
          <UiButton
            label="Show the list"
            :icon="PanelLeft"
            icon-only
            :aria-expanded="hasList"
            @click="hasList = !hasList"
          />
          <h1 class="truncate" :title="recordings.shown.name">{{ recordings.shown.name }}</h1>
          <template v-if="recordings.current && recordings.sound">
            <ChannelSelect
              v-model="recordings.channel"
              label="Channel"
              :channels="recordings.current.channels"
            />
            <UiButton
              v-if="warnings.length > 0 && !hasWarnings"
              class="warning"
              label="Show the warnings"
              :icon="TriangleAlert"
              icon-only
              @click="hasWarnings = true"
            />
            <span class="spacer" />
            <UiButton label="Export the picture" :icon="Image" icon-only @click="exportPicture" />
            <UiButton label="Export audio" :icon="Download" icon-only @click="isExporting = true" />
            <MakeTextureButton :sound="recordings.sound" />
          </template>
        </div>
        <ListenBar />
        <RecordingWarnings
          v-if="warnings.length > 0 && hasWarnings"
          :warnings="warnings"
          @close="hasWarnings = false"
        />
        <div class="panes" :class="compare.layout" @pointerleave="view.cursor = undefined">
          <SoundPane
            v-for="(pane, index) in panes"
            :key="index"
            :pane="pane"
            :is-first="index === 0"
          />
        </div>
        <TimeScroll />
        <ViewSettings />
      </div>
      <ToolPanel />
    </template>
    <EmptyState
      v-else
      :icon="AudioWaveform"
      :title="recordings.list.length > 0 ? 'Choose a recording' : 'Bring a recording'"
      text="Drop audio or video files, or a folder of them, anywhere in the window to see their spectrograms and make sounds from them."
    >
      <div v-if="recordings.list.length === 0" class="choices">
        <UiButton label="Import" :icon="FolderOpen" primary @click="importFiles" />
        <UiButton label="Add a folder" @click="importFolder" />
        <UiButton label="Try the demo recording" @click="openDemo" />
      </div>
      <PatchRender class="patch" />
    </EmptyState>
    <ExportDialog
      v-if="isExporting && recordings.current"
      :recording="recordings.current"
      @close="isExporting = false"
    />
  </div>
</template>

<style scoped>
.analyze {
  display: flex;
}
.view {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-width: 0;
}
.view .warning {
  color: var(--accent);
}
.panes {
  display: grid;
  flex: 1;
  grid-auto-columns: minmax(0, 1fr);
  grid-auto-rows: minmax(0, 1fr);
  min-height: 0;
}
.beside > :nth-child(2) {
  grid-area: 1 / 2;
}
.beside > :nth-child(3) {
  grid-area: 2 / 1 / 3 / 3;
}
.analyze .patch {
  width: 300px;
  margin-top: 24px;
}
.choices {
  display: flex;
  gap: 8px;
}
</style>
