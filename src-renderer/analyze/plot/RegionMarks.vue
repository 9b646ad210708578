<script setup lang="ts">
import { computed } from 'vue'
import { labelRows } from '../../../src-core/analysis/label-rows.ts'
import { clamp } from '../../../src-core/quantity.ts'
import { useRegions } from '../regions.ts'
import type { ViewMapping } from '../tools.ts'
import { useView } from '../view.ts'

const props = defineProps<{ mapping: ViewMapping; height: number }>()

const MOST_REGIONS = 200
const MOST_ROWS = 3
const ROW_PIXELS = 17
const LETTER_PIXELS = 7

/** A label may be this wide even where its region is not. */
const OWN_ROOM_PIXELS = 100

const view = useView()
const regions = useRegions()

const marks = computed(() => {
  const { width, xOf } = props.mapping
  const placed = regions.list
    .filter(({ startS, endS }) => endS >= view.time.startS && startS <= view.time.endS)
    .slice(0, MOST_REGIONS)
    .map((region) => {
      const [left, right] = [region.startS, region.endS].map((at) => clamp(xOf(at), -2, width - 1))
      const room = Math.min(
        LETTER_PIXELS * (region.name.length + 2),
        Math.max(right - left, OWN_ROOM_PIXELS),
      )
      const isFlipped = left + room > width
      return {
        region,
        left,
        right,
        isFlipped,
        label: { left: isFlipped ? left - room : left, width: room },
      }
    })
  const rows = labelRows(
    placed.map(({ label }) => label),
    clamp(Math.floor(props.height / ROW_PIXELS), 1, MOST_ROWS),
  )
  return placed.map((mark, index) => ({ ...mark, row: rows[index] }))
})
</script>

<template>
  <div
    v-for="{ region, left, right, isFlipped, label, row } in marks"
    :key="region.id"
    class="region"
    :style="{ left: `${left}px`, width: `${right - left}px` }"
  >
    <button
      v-if="row !== undefined"
      class="truncate"
      :class="{ flipped: isFlipped }"
      :style="{ top: `${row * ROW_PIXELS}px`, maxWidth: `${label.width}px` }"
      :title="region.name"
      tabindex="-1"
      @click="regions.select(region)"
    >
      {{ region.name }}
    </button>
  </div>
</template>

<style scoped>
.region {
  position: absolute;
  inset: 0;
  border-top: 2px solid var(--accent);
  border-left: 1px solid var(--accent);
  pointer-events: none;
}
button {
  position: absolute;
  z-index: 1;
  width: max-content;
  padding: 0 5px;
  background: var(--raised);
  color: var(--accent);
  font-size: 11px;
  line-height: 16px;
  pointer-events: auto;
}
.flipped {
  translate: calc(-100% - 1px);
}
</style>
