<script setup lang="ts">
import { computed, watchEffect } from 'vue'
import { formatNote, formatTime } from '../../../src-core/analysis/axis-labels.ts'
import { rounded } from '../../../src-core/quantity.ts'
import { useView } from '../view.ts'
import type { Pane } from './panes.ts'

const props = defineProps<{ pane: Pane; levelDb?: number }>()

const SILENCE_DB = -250

const view = useView()

/** From the two readings, since the difference's own pixels may be finer than theirs. */
function difference(): string {
  const { A = -Infinity, B = -Infinity } = view.readingsDb
  if (Math.min(A, B) < SILENCE_DB) return ''
  return `${rounded(A - B, 1) > 0 ? '+' : ''}${rounded(A - B, 1).toFixed(1)} dB`
}

const level = computed(() => {
  const { levelDb, pane } = props
  if (pane.isDifference) return difference()
  if (levelDb === undefined) return ''
  return levelDb < SILENCE_DB ? 'silent' : `${rounded(levelDb, 1).toFixed(1)} dBFS`
})
watchEffect(() => (view.readingsDb[props.pane.letter] = props.levelDb))
const decimals = computed(() =>
  Math.max(2, Math.ceil(3 - Math.log10(view.time.endS - view.time.startS))),
)
</script>

<template>
  <header>
    <span v-if="pane.letter" class="letter">{{ pane.letter }}</span>
    <span v-if="pane.letter && !pane.isDifference" class="truncate dim" :title="pane.title">{{
      pane.title
    }}</span>
    <span class="spacer" />
    <span class="reading" role="group" :aria-label="`Cursor ${pane.letter}`">
      <template v-if="view.cursor">
        <template v-if="pane.letter === '' || pane.letter === 'A'">
          <span>{{ formatTime(view.cursor.timeS, decimals) }}</span>
          <template v-if="view.cursor.hz !== undefined">
            <span>{{ view.cursor.hz.toFixed(1) }} Hz</span>
            <span>{{ formatNote(view.cursor.hz) }}</span>
          </template>
        </template>
        <strong>{{ level }}</strong>
      </template>
      <span v-else-if="!pane.letter" class="dim"
        >Scroll to zoom, with Shift to pan. Drag to select.</span
      >
    </span>
  </header>
</template>

<style scoped>
header {
  display: flex;
  grid-area: readout;
  align-items: center;
  gap: 6px;
  min-width: 0;
  height: 26px;
  padding: 0 8px;
  overflow: hidden;
  font-size: 12px;
  white-space: nowrap;
}
.letter {
  padding: 0 6px;
  border-radius: 4px;
  background: var(--raised);
  font-weight: 600;
}
.reading {
  display: flex;
  gap: 10px;
}
strong {
  min-width: 68px;
  color: var(--accent);
  font-weight: 600;
  text-align: right;
}
</style>
