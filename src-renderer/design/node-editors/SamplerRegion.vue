<script setup lang="ts">
import { computed } from 'vue'
import { peakOf } from '../../../src-core/dsp/levels.ts'
import { samplerEndsPct } from '../../../src-core/nodes/sampler.ts'
import { setParam } from '../../../src-core/patch/edits.ts'
import type { PatchNode } from '../../../src-core/patch/schema.ts'
import { followPointer, newGesture } from '../../ui/gesture.ts'
import { usePatch } from '../patch.ts'

const COLUMNS = 200

const props = defineProps<{ node: PatchNode }>()

const editor = usePatch()
const samples = computed(() =>
  props.node.audio ? editor.patch.audio[props.node.audio]?.samples : undefined,
)
const ends = computed(() => samplerEndsPct(props.node.params))

/** Across from 0 to 100, with the highest peak at the full height. */
const outline = computed(() => {
  const all = samples.value ?? new Int16Array()
  const stride = all.length / COLUMNS
  const peaks = Array.from({ length: COLUMNS }, (_, column) =>
    peakOf(all.subarray(column * stride, (column + 1) * stride)),
  )
  const highest = Math.max(1, ...peaks)
  const side = (sign: number): string[] =>
    peaks.map((peak, column) => `${(100 * column) / (COLUMNS - 1)},${(sign * peak) / highest}`)
  return [...side(1), ...side(-1).reverse()].join(' ')
})

function dragNearerEnd(start: PointerEvent): void {
  const box = (start.currentTarget as Element).getBoundingClientRect()
  const pctAt = ({ clientX }: PointerEvent): number =>
    Math.round((1000 * (clientX - box.left)) / box.width) / 10
  const [from, to] = ends.value
  const movesStart = pctAt(start) < (from + to) / 2
  const gesture = newGesture()
  function move(event: PointerEvent): void {
    const pct = movesStart ? Math.min(to, pctAt(event)) : Math.max(from, pctAt(event))
    editor.edit(
      (patch) => setParam(patch, props.node.id, movesStart ? 'startPct' : 'endPct', pct),
      gesture,
    )
  }
  move(start)
  followPointer(start, move)
}
</script>

<template>
  <svg
    v-if="samples"
    role="img"
    aria-label="The part that plays: drag its start or its end"
    viewBox="0 -1.1 100 2.2"
    preserveAspectRatio="none"
    @pointerdown.left="dragNearerEnd"
  >
    <polygon :points="outline" />
    <path class="unused" :d="`M0 -2H${ends[0]}V2H0ZM100 -2H${ends[1]}V2H100Z`" />
    <path class="ends" :d="ends.map((pct) => `M${pct} -2V2`).join('')" />
  </svg>
</template>

<style scoped>
svg {
  flex: none;
  width: 100%;
  height: 72px;
  border-radius: 6px;
  background: var(--well);
  cursor: ew-resize;
  touch-action: none;
  user-select: none;
}
polygon {
  fill: var(--accent);
}
.unused {
  fill: var(--well);
  opacity: 0.75;
}
.ends {
  stroke: var(--text);
  stroke-width: 1.5;
  vector-effect: non-scaling-stroke;
}
</style>
