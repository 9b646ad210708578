<script setup lang="ts">
import { computed, nextTick, onActivated, onMounted, useTemplateRef, watch } from 'vue'
import { isBlackKey, keyName } from '../../src-core/music/keys.ts'
import { PHRASE_BEATS, type Phrase, type PhraseNote } from '../../src-core/music/phrase.ts'
import { clamp, formatNumber } from '../../src-core/quantity.ts'
import { useSize } from '../ui/canvas.ts'
import { ROW_PIXELS, useRollEditing } from './roll-editing.ts'

const NAME_PIXELS = 34
const KEYS = Array.from({ length: 128 }, (_, i) => 127 - i)

const props = defineProps<{ phrase: Phrase; stepBeats: number; playingBeat?: number }>()
const emit = defineEmits<{ change: [phrase: Phrase] }>()
const chosen = defineModel<number>('chosen')

const scroller = useTemplateRef('scroller')
const size = useSize(scroller)
const beats = computed(() => Math.min(PHRASE_BEATS.max, Math.ceil(props.phrase.lengthBeats) + 1))
const beatPixels = computed(() => Math.max(40, (size.value.width - NAME_PIXELS) / beats.value))
const { shown, add, addAtEnd, drag, nudge, remove } = useRollEditing({
  phrase: () => props.phrase,
  stepBeats: () => props.stepBeats,
  beatPixels,
  chosen,
  change: (phrase) => emit('change', phrase),
})

const xOf = (beat: number): string => `${beat * beatPixels.value}px`
const topOf = (key: number): number => (127 - key) * ROW_PIXELS

function styleOf({ startBeats, beats: length, key, velocity }: PhraseNote): Record<string, string> {
  return {
    left: xOf(startBeats),
    width: xOf(length),
    top: `${topOf(key)}px`,
    opacity: `${0.35 + (0.65 * velocity) / 127}`,
  }
}

/** Scrolls to the middle of the notes, unless one of them is in view already. */
function showNotes(): void {
  const element = scroller.value
  if (!element) return
  const tops = props.phrase.notes.map(({ key }) => topOf(key))
  if (
    tops.some(
      (top) => top === clamp(top, element.scrollTop, element.scrollTop + element.clientHeight),
    )
  )
    return
  const middle = tops.length > 0 ? (Math.min(...tops) + Math.max(...tops)) / 2 : topOf(72)
  element.scrollTop = middle + (ROW_PIXELS - element.clientHeight) / 2
}

async function addByKey(): Promise<void> {
  addAtEnd()
  await nextTick()
  scroller.value?.querySelector<HTMLElement>('.chosen')?.focus()
}

onMounted(showNotes)
// A workspace that is put away loses its scroll position.
onActivated(showNotes)
watch(
  () => props.phrase.notes.at(chosen.value ?? Infinity),
  () => scroller.value?.querySelector('.chosen:focus')?.scrollIntoView({ block: 'nearest' }),
  { flush: 'post' },
)
watch(
  () => props.phrase.notes.length,
  (count) => count > 0 && showNotes(),
)
</script>

<template>
  <div
    ref="scroller"
    class="roll"
    role="group"
    tabindex="0"
    aria-label="Piano roll. Enter adds a note, and the arrow keys move one."
    @keydown.enter.prevent="addByKey"
  >
    <div class="names" :style="{ width: `${NAME_PIXELS}px` }" aria-hidden="true">
      <div v-for="key in KEYS" :key="key" :class="{ black: isBlackKey(key) }">
        {{ isBlackKey(key) ? '' : keyName(key) }}
      </div>
    </div>
    <div
      class="grid"
      :style="{ width: xOf(beats), '--beat': xOf(1), '--step': xOf(Math.max(stepBeats, 1 / 8)) }"
      @pointerdown.left.self="add"
    >
      <div class="after" :style="{ left: xOf(shown.lengthBeats) }" />
      <button
        v-for="(note, index) in shown.notes"
        :key="index"
        class="note"
        :class="{ chosen: index === chosen }"
        :style="styleOf(note)"
        :aria-label="`${keyName(note.key)} at beat ${formatNumber(note.startBeats + 1)}`"
        :title="`${keyName(note.key)}, ${formatNumber(note.beats)} beats`"
        @focus="chosen = index"
        @pointerdown.left="drag($event, index)"
        @dblclick="remove(index)"
        @keydown="nudge($event, index)"
      />
      <div v-if="playingBeat" class="playhead" :style="{ left: xOf(playingBeat) }" />
    </div>
  </div>
</template>

<style scoped>
.roll {
  display: flex;
  align-items: start;
  height: clamp(150px, 25vh, 280px);
  overflow: auto;
  background: var(--well);
}
.names {
  position: sticky;
  z-index: 1;
  left: 0;
  flex: none;
  background: var(--raised);
  color: var(--dim);
  font-size: 9px;
  line-height: 10px;
  text-align: center;
}
.names div {
  height: 10px;
}
.names .black {
  background: var(--well);
}
.grid {
  --white: var(--panel);
  position: relative;
  flex: none;
  height: 1280px;
  overflow: hidden;
  background:
    linear-gradient(90deg, var(--line-strong) 1px, transparent 0) 0 0 / var(--beat),
    linear-gradient(90deg, var(--line) 1px, transparent 0) 0 0 / var(--step),
    /* An octave of rows, from G down. */
    linear-gradient(
        var(--white) 10px,
        transparent 0 20px,
        var(--white) 0 40px,
        transparent 0 50px,
        var(--white) 0 60px,
        transparent 0 70px,
        var(--white) 0 90px,
        transparent 0 100px,
        var(--white) 0 110px,
        transparent 0
      )
      0 0 / 100% 120px;
  cursor: crosshair;
}
.after,
.playhead {
  position: absolute;
  width: 1px;
  height: 100%;
  background: var(--text);
  pointer-events: none;
}
.after {
  width: 100%;
  border-left: 1px solid var(--accent);
  background: rgb(0 0 0 / 50%);
}
.note {
  position: absolute;
  min-width: 5px;
  height: 10px;
  border: 1px solid var(--well);
  border-radius: 3px;
  background: var(--notes);
  cursor: grab;
}
.note::after {
  content: '';
  position: absolute;
  inset: 0 0 0 auto;
  width: min(6px, 33%);
  cursor: ew-resize;
}
.chosen {
  background: var(--accent);
}
</style>
