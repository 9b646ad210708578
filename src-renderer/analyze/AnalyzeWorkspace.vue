<script setup lang="ts">
import { AudioWaveform, FolderOpen } from '@lucide/vue'
import { chooseFiles } from '../shell/files.ts'
import { openFiles } from '../shell/openers.ts'
import EmptyState from '../ui/EmptyState.vue'
import UiButton from '../ui/UiButton.vue'
import MakeTextureButton from './MakeTextureButton.vue'
import RecordingList from './RecordingList.vue'
import { useRecordings } from './recordings.ts'
import SpectrogramView from './SpectrogramView.vue'
import ToolPanel from './ToolPanel.vue'

const recordings = useRecordings()

async function importFiles(): Promise<void> {
  await openFiles(await chooseFiles('', true))
}
</script>

<template>
  <div class="analyze">
    <RecordingList v-if="recordings.list.length > 0" />
    <div v-if="recordings.current && recordings.sound" class="view">
      <div class="toolbar">
        <h1 class="truncate">{{ recordings.current.name }}</h1>
        <select
          v-if="recordings.current.channels > 1"
          v-model="recordings.channel"
          aria-label="Channel"
        >
          <option v-for="number in recordings.current.channels" :key="number" :value="number - 1">
            Channel {{ number }}
          </option>
        </select>
        <span class="spacer" />
        <UiButton label="Import" :icon="FolderOpen" @click="importFiles" />
        <MakeTextureButton :sound="recordings.sound" />
      </div>
      <SpectrogramView :recording="recordings.current" :channel="recordings.channel" />
    </div>
    <EmptyState
      v-else
      :icon="AudioWaveform"
      title="Bring a recording"
      text="Drop a WAV file anywhere in the window to see its spectrogram and make a sound from it."
    >
      <UiButton label="Import" :icon="FolderOpen" primary @click="importFiles" />
    </EmptyState>
    <ToolPanel v-if="recordings.sound" />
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
</style>
