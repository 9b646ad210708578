<script setup lang="ts">
import {
  Download,
  MousePointer2,
  Pencil,
  Redo2,
  SquareDashed,
  Trash2,
  Undo2,
  ZoomIn,
  ZoomOut,
} from '@lucide/vue'
import { computed, ref, shallowRef, watch } from 'vue'
import { clamp } from '../../../src-core/quantity.ts'
import { drawLine, type DrivePoint, type Stretch } from '../../../src-core/vehicle/drive-edits.ts'
import { INPUT_NAMES, type InputName } from '../../../src-core/vehicle/signals.ts'
import { useShortcut } from '../../shell/shortcuts.ts'
import { followPointer, newGesture } from '../../ui/gesture.ts'
import UiButton from '../../ui/UiButton.vue'
import { useDrives } from '../drives.ts'
import NameField from '../NameField.vue'
import { usePlayback } from '../playback.ts'
import { currentTab } from '../tab.ts'
import DriveChart from './DriveChart.vue'
import RunVideo from './RunVideo.vue'
import StretchControls from './StretchControls.vue'

const TOOLS = {
  scrub: { label: 'Scrub', icon: MousePointer2, cursor: 'col-resize' },
  stretch: { label: 'Select', icon: SquareDashed, cursor: 'text' },
  draw: { label: 'Draw', icon: Pencil, cursor: 'crosshair' },
}
const NARROWEST_S = 1

const [drives, playback] = [useDrives(), usePlayback()]
const tool = ref<keyof typeof TOOLS>('scrub')
const view = shallowRef<Stretch>()
const isBlank = computed(() => {
  const { drive, derived } = drives.present
  return INPUT_NAMES.every((name) => derived.includes(name) || !drive.columns[name]?.some(Boolean))
})

function zoom(factor: number, aroundS = playback.positionS, panShare = 0): void {
  const [fromS, toS] = view.value ?? [0, playback.durationS]
  const spanS = Math.max(NARROWEST_S, (toS - fromS) * factor)
  const startS = clamp(
    aroundS - ((aroundS - fromS) * spanS) / (toS - fromS) + panShare * spanS,
    0,
    playback.durationS - spanS,
  )
  view.value = spanS < playback.durationS ? [startS, startS + spanS] : undefined
}

function draw(
  start: PointerEvent,
  name: InputName,
  locate: (event: MouseEvent) => DrivePoint,
): void {
  const [gesture, first, before] = [newGesture(), locate(start), drives.present]
  let last = first
  function move(event: PointerEvent): void {
    const point = locate(event)
    drives.edit(
      (present) =>
        event.shiftKey
          ? drawLine(before, name, first, point)
          : drawLine(present, name, last, point),
      gesture,
    )
    last = point
  }
  followPointer(start, move, () => last !== first && void drives.finishEdit(gesture))
}

function press(
  start: PointerEvent,
  name: InputName,
  locate: (event: MouseEvent) => DrivePoint,
): void {
  if (tool.value === 'draw') return draw(start, name, locate)
  const [startS, isSelecting] = [locate(start).seconds, tool.value === 'stretch' || start.shiftKey]
  function move(event: PointerEvent): void {
    if (!isSelecting) return playback.seek(locate(event).seconds)
    playback.select(startS, locate(event).seconds)
    playback.isLooping = playback.selected !== undefined
  }
  move(start)
  followPointer(start, move)
}

watch(
  () => playback.durationS,
  () => (view.value = undefined),
)
watch(
  () => drives.summary?.id,
  (id, before) => {
    if (id && isBlank.value) tool.value = 'draw'
    else if (before && !drives.canUndo) tool.value = 'scrub'
  },
  { immediate: true },
)
for (const [keys, label, act] of [
  [['Mod+Z'], 'Undo in the drive', drives.undo],
  [['Mod+Shift+Z', 'Mod+Y'], 'Redo in the drive', drives.redo],
] as const)
  useShortcut({
    keys,
    label,
    workspace: 'drive',
    press: () => currentTab.value === 'drives' && act(),
  })
</script>

<template>
  <section class="panel" aria-label="Open drive" :aria-busy="!drives.summary">
    <template v-if="drives.summary">
      <div class="toolbar">
        <NameField
          label="Drive name"
          :name="drives.summary.name"
          :is-built-in="drives.summary.builtIn"
          @rename="drives.rename"
        />
        <span class="spacer" />
        <UiButton
          v-for="({ label, icon }, name) in TOOLS"
          :key="name"
          :label="label"
          :icon="icon"
          :pressed="tool === name"
          @click="tool = name"
        />
        <UiButton label="Zoom out" :icon="ZoomOut" icon-only :disabled="!view" @click="zoom(2)" />
        <UiButton label="Zoom in" :icon="ZoomIn" icon-only @click="zoom(0.5)" />
        <UiButton
          label="Undo"
          :icon="Undo2"
          icon-only
          :disabled="!drives.canUndo"
          @click="drives.undo"
        />
        <UiButton
          label="Redo"
          :icon="Redo2"
          icon-only
          :disabled="!drives.canRedo"
          @click="drives.redo"
        />
        <UiButton label="Export as CSV" :icon="Download" icon-only @click="drives.exportFile" />
        <UiButton
          label="Delete drive"
          :icon="Trash2"
          icon-only
          :disabled="drives.summary.builtIn"
          @click="drives.remove"
        />
      </div>
      <DriveChart
        class="chart"
        :content="drives.present"
        :view="view"
        :position-s="playback.positionS"
        :selected="playback.selected"
        :style="{ cursor: TOOLS[tool].cursor }"
        @press="press"
        @zoom="zoom"
      />
      <p v-if="isBlank" class="hint dim">
        Draw the speed here, with Shift for a straight line. The vehicle supplies the rest.
      </p>
      <div class="side">
        <RunVideo />
        <StretchControls />
      </div>
    </template>
  </section>
</template>

<style scoped>
.panel {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr) clamp(296px, 22vw, 420px);
}
.toolbar {
  grid-column: span 2;
}
.chart,
.hint {
  grid-area: 2 / 1;
}
.hint {
  z-index: 1;
  padding: 64px 64px 0;
  text-align: center;
  pointer-events: none;
}
.side {
  overflow-y: auto;
  border-left: 1px solid var(--line);
  background: var(--panel);
}
.side :deep(section) {
  display: grid;
  gap: 8px;
  padding: 12px 14px;
  border-bottom: 1px solid var(--line);
}
.side :deep(.row) {
  display: flex;
  align-items: center;
  justify-content: space-between;
  gap: 6px;
}
</style>
