<script setup lang="ts">
import { Minus, Plus } from '@lucide/vue'
import { computed, ref } from 'vue'
import declaration from '../../../src-core/nodes/map.ts'
import { updateNode } from '../../../src-core/patch/edits.ts'
import type { PatchNode } from '../../../src-core/patch/schema.ts'
import {
  insertLineAfter,
  moveLine,
  nearestLine,
  removeLine,
  setCell,
  type Axis,
} from '../../../src-core/tables/grid-edits.ts'
import { gridSchema, MOST_GRID_POINTS, type Grid } from '../../../src-core/tables/grid.ts'
import { SIGNALS } from '../../../src-core/vehicle/signals.ts'
import { usePlayer } from '../../audio/player.ts'
import UiButton from '../../ui/UiButton.vue'
import UiNumber from '../../ui/UiNumber.vue'
import { usePatch } from '../patch.ts'

const LINES = { x: 'column', y: 'row' } as const
const ANY = { min: declaration.params.x.min, max: declaration.params.x.max, unit: '' }
const STRONGEST_TINT_PCT = 34

const props = defineProps<{ node: PatchNode }>()

const editor = usePatch()
const player = usePlayer()
const grid = computed(
  () => gridSchema.safeParse(props.node.data).data ?? (declaration.data?.initial as Grid),
)
const extent = computed(() => [Math.min, Math.max].map((end) => end(...grid.value.values.flat())))

/** The line that last held the focus, which the buttons act on. */
const focused = ref({ x: Infinity, y: Infinity })
const chosen = (axis: Axis): number => Math.min(focused.value[axis], grid.value[axis].length - 1)

function liveLine(axis: Axis): number | undefined {
  const value = player.liveParam(props.node.id, axis)
  return value === undefined ? undefined : nearestLine(grid.value[axis], value)
}

const liveColumn = computed(() => liveLine('x'))
const liveRow = computed(() => liveLine('y'))

function sourceOf(axis: Axis): string {
  const isWired = editor.patch.wires.some(({ to }) => to.node === props.node.id && to.port === axis)
  if (isWired || !Object.hasOwn(props.node.follows, axis)) return axis.toUpperCase()
  const { label, unit } = SIGNALS[props.node.follows[axis].signal]
  return unit ? `${label}, ${unit}` : label
}

function tint(value: number): string {
  const [low, high] = extent.value
  return `color-mix(in srgb, var(--accent) ${(STRONGEST_TINT_PCT * (value - low)) / (high - low || 1)}%, var(--well))`
}

function change(data: Grid): void {
  editor.edit((patch) => updateNode(patch, props.node.id, () => ({ data })))
}
</script>

<template>
  <div class="scroller">
    <table aria-label="Map">
      <tbody>
        <tr>
          <td />
          <th
            v-for="(x, column) in grid.x"
            :key="column"
            scope="col"
            :class="{ chosen: column === chosen('x') }"
            @focusin="focused.x = column"
          >
            <UiNumber
              v-bind="ANY"
              :label="`Column ${column + 1}`"
              :value="x"
              @change="change(moveLine(grid, 'x', column, $event))"
            />
          </th>
        </tr>
        <tr v-for="(y, row) in grid.y" :key="row" @focusin="focused.y = row">
          <th scope="row" :class="{ chosen: row === chosen('y') }">
            <UiNumber
              v-bind="ANY"
              :label="`Row ${row + 1}`"
              :value="y"
              @change="change(moveLine(grid, 'y', row, $event))"
            />
          </th>
          <td
            v-for="(value, column) in grid.values[row]"
            :key="column"
            :class="{ live: row === liveRow && column === liveColumn }"
            :style="{ background: tint(value) }"
            @focusin="focused.x = column"
          >
            <UiNumber
              v-bind="ANY"
              :label="`Row ${row + 1}, column ${column + 1}`"
              :value="value"
              @change="change(setCell(grid, row, column, $event))"
            />
          </td>
        </tr>
      </tbody>
    </table>
  </div>
  <div v-for="(line, axis) in LINES" :key="axis" class="axis">
    <span class="dim truncate spacer"
      >{{ axis === 'x' ? 'Across' : 'Down' }}: {{ sourceOf(axis) }}</span
    >
    <UiButton
      :label="`Add a ${line} after the marked one`"
      :icon="Plus"
      icon-only
      :disabled="grid[axis].length >= MOST_GRID_POINTS"
      @click="change(insertLineAfter(grid, axis, chosen(axis)))"
    />
    <UiButton
      :label="`Remove the marked ${line}`"
      :icon="Minus"
      icon-only
      :disabled="grid[axis].length === 1"
      @click="change(removeLine(grid, axis, chosen(axis)))"
    />
  </div>
</template>

<style scoped>
.scroller {
  flex: none;
  max-height: 280px;
  overflow: auto;
}
th,
td {
  padding: 1px 0;
  border: 1px solid var(--panel);
  font-size: 12px;
}
th {
  color: var(--dim);
}
.chosen {
  background: var(--raised);
  color: var(--text);
}
.live {
  box-shadow: inset 0 0 0 1px var(--control);
}
table .number,
table .number :deep(input) {
  width: 100%;
  min-width: 40px;
  text-align: center;
}
.axis {
  display: flex;
  align-items: center;
  margin-block: -4px;
}
</style>
