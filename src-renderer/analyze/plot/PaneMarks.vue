<script setup lang="ts">
import { computed, type CSSProperties } from 'vue'
import type { Selection } from '../../../src-core/api/recordings.ts'
import { clamp } from '../../../src-core/quantity.ts'
import { useListening } from '../listen/listening.ts'
import { useSelection } from '../selection.ts'
import type { ViewMapping } from '../tools.ts'
import { useView } from '../view.ts'

const props = defineProps<{ mapping: ViewMapping; hasHz?: boolean }>()

const MOST_HARMONICS = 48
const LINE_GAP_PIXELS = 3
const LABEL_GAP_PIXELS = 12

const view = useView()
const selection = useSelection()
const listening = useListening()

/** The cursor's frequency and its multiples, as far as they can be told apart. */
const harmonics = computed(() => {
  const [hz, { yOf }] = [view.cursor?.hz, props.mapping]
  if (!props.hasHz || !hz) return []
  return Array.from({ length: view.hasHarmonics ? MOST_HARMONICS : 1 }, (_, i) => {
    const y = yOf((i + 1) * hz)
    return { number: i + 1, y, gap: y - yOf((i + 2) * hz) }
  }).filter(({ number, y, gap }) => y >= 0 && (number === 1 || gap >= LINE_GAP_PIXELS))
})

function boxOf({ startS, endS, lowHz, highHz }: Selection): CSSProperties {
  const { width, height, xOf, yOf } = props.mapping
  const [left, right] = [startS, endS].map((timeS) => clamp(xOf(timeS), -2, width + 2))
  const across = { left: `${left}px`, width: `${right - left}px` }
  if (!props.hasHz || lowHz === undefined || highHz === undefined) return across
  const [top, bottom] = [highHz, lowHz].map((hz) => clamp(yOf(hz), -2, height + 2))
  return { ...across, top: `${top}px`, height: `${bottom - top}px` }
}

function lineAt(timeS: number): CSSProperties {
  return {
    translate: `${Math.round(clamp(props.mapping.xOf(timeS), -2, props.mapping.width + 2))}px`,
  }
}
</script>

<template>
  <div class="marks">
    <template v-if="hasHz">
      <div
        v-for="(band, i) in listening.removedBands"
        :key="i"
        class="removed"
        :style="boxOf({ ...view.time, ...band })"
      />
    </template>
    <div v-if="selection.range" class="selection" :style="boxOf(selection.range)" />
    <div v-else-if="selection.markS > 0" class="line mark" :style="lineAt(selection.markS)" />
    <div v-if="view.cursor" class="line" data-mark="cursor" :style="lineAt(view.cursor.timeS)" />
    <div
      v-for="{ number, y, gap } in harmonics"
      :key="number"
      class="harmonic"
      data-mark="harmonic"
      :style="{ translate: `0 ${Math.round(y)}px` }"
    >
      <small v-if="view.hasHarmonics && gap >= LABEL_GAP_PIXELS">{{ number }}</small>
    </div>
    <div
      v-if="listening.positionS !== undefined"
      class="line playhead"
      data-mark="playhead"
      :style="lineAt(listening.positionS)"
    />
  </div>
</template>

<style scoped>
.marks,
.marks > div {
  position: absolute;
  inset: 0;
  pointer-events: none;
}
.line {
  width: 1px;
  background: rgb(255 255 255 / 40%);
  will-change: translate;
}
.mark {
  background: var(--accent);
}
.playhead {
  width: 2px;
  background: var(--good);
}
.harmonic {
  height: 1px;
  background: rgb(255 255 255 / 40%);
}
small {
  position: absolute;
  right: 0;
  padding: 0 4px;
  background: var(--well);
  font-size: 10px;
  line-height: 12px;
  translate: 0 -50%;
}
.selection {
  outline: 1px solid var(--text);
  background: rgb(255 255 255 / 12%);
}
.removed {
  background: rgb(0 0 0 / 55%);
}
</style>
