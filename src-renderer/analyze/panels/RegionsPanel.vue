<script setup lang="ts">
import { Crop, MoveHorizontal, Sheet, SquareDashedMousePointer, Tag, Trash2 } from '@lucide/vue'
import { computed } from 'vue'
import { formatTime } from '../../../src-core/analysis/axis-labels.ts'
import { withEdge, type Edge } from '../../../src-core/analysis/selection-edits.ts'
import type { Region } from '../../../src-core/api/recordings.ts'
import { formatHz, rounded } from '../../../src-core/quantity.ts'
import UiButton from '../../ui/UiButton.vue'
import UiText from '../../ui/UiText.vue'
import { exportTable } from '../exports.ts'
import { useRegions } from '../regions.ts'
import { useSelection } from '../selection.ts'
import { useView } from '../view.ts'
import ExactField from './ExactField.vue'
import PanelHeading from './PanelHeading.vue'

const regions = useRegions()
const selection = useSelection()
const view = useView()
const time = computed(() => ({ unit: 's', decimals: 3, min: 0, max: view.lengthS }))
const frequency = computed(() => ({ unit: 'Hz', decimals: 1, min: 0, max: view.sampleRate / 2 }))

function setEdge(edge: Edge, value: number): void {
  const range = selection.range ?? { startS: 0, endS: view.lengthS }
  const isNewBox = edge.endsWith('Hz') && range.lowHz === undefined
  const band = isNewBox ? { lowHz: 0, highHz: frequency.value.max } : {}
  const next = withEdge({ ...range, ...band }, edge, value)
  selection.range = next.endS > next.startS ? next : undefined
  selection.markS = next.startS
}

function extentOf({ startS, endS, lowHz, highHz }: Region): string {
  const band =
    lowHz === undefined || highHz === undefined ? '' : `, ${formatHz(lowHz)} to ${formatHz(highHz)}`
  return formatTime(startS, 3) + (endS > startS ? ` to ${formatTime(endS, 3)}` : '') + band
}

function rename(region: Region, text: string): Promise<void> {
  return regions.save({ ...region, name: text.trim() || region.name })
}

function reveal(region: Region): void {
  regions.select(region)
  const { startS, endS } = view.time
  if (region.endS < startS || region.startS > endS)
    view.pan((region.startS - startS) / (endS - startS) - 0.2)
}

function exportRegions(): void {
  const rows = regions.list.map(({ name, startS, endS, lowHz = NaN, highHz = NaN }) => [
    name,
    ...[startS, endS].map((timeS) => rounded(timeS, 6)),
    ...[lowHz, highHz].map((hz) => rounded(hz, 2)),
  ])
  exportTable(' regions', ['name', 'start_s', 'end_s', 'low_hz', 'high_hz'], rows)
}
</script>

<template>
  <div class="regions">
    <PanelHeading title="Selection" />
    <div class="pairs">
      <ExactField
        label="Start"
        :value="selection.range?.startS"
        v-bind="time"
        @change="setEdge('startS', $event)"
      />
      <ExactField
        label="End"
        :value="selection.range?.endS"
        v-bind="time"
        @change="setEdge('endS', $event)"
      />
      <ExactField
        label="Low"
        :value="selection.range?.lowHz"
        v-bind="frequency"
        @change="setEdge('lowHz', $event)"
      />
      <ExactField
        label="High"
        :value="selection.range?.highHz"
        v-bind="frequency"
        @change="setEdge('highHz', $event)"
      />
      <UiButton
        :label="selection.range ? 'Add region' : 'Add cue'"
        :icon="Tag"
        @click="regions.add"
      />
      <UiButton
        label="Trim"
        :icon="Crop"
        :disabled="!selection.range"
        title="Make a new recording of the selection"
        @click="regions.trim"
      />
    </div>
    <PanelHeading title="Regions and cues">
      <UiButton
        label="Regions as CSV"
        :icon="Sheet"
        icon-only
        :disabled="regions.list.length === 0"
        @click="exportRegions"
      />
    </PanelHeading>
    <ul v-if="regions.list.length > 0" aria-label="Regions and cues">
      <li v-for="region in regions.list" :key="region.id">
        <UiText
          :value="region.name"
          aria-label="Name"
          maxlength="200"
          @change="rename(region, $event)"
        />
        <UiButton
          label="Select it"
          :icon="SquareDashedMousePointer"
          icon-only
          @click="reveal(region)"
        />
        <UiButton
          label="Fit it to the selection"
          :icon="MoveHorizontal"
          icon-only
          :disabled="!selection.range"
          @click="
            selection.range &&
            regions.save({ id: region.id, name: region.name, ...selection.range })
          "
        />
        <UiButton label="Delete it" :icon="Trash2" icon-only @click="regions.remove(region)" />
        <small class="dim">{{ extentOf(region) }}</small>
      </li>
    </ul>
    <p v-else class="dim">
      Drag across the sound, then add the selection as a region to name and keep it.
    </p>
  </div>
</template>

<style scoped>
.regions {
  display: grid;
  gap: 6px;
}
.pairs {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 8px 10px;
  margin-bottom: 6px;
}
li {
  display: grid;
  grid-template-columns: minmax(0, 1fr) repeat(3, auto);
  align-items: center;
  padding: 6px 0;
  border-top: 1px solid var(--line);
  content-visibility: auto;
  contain-intrinsic-height: auto 44px;
}
small {
  grid-column: 1 / -1;
  padding: 2px 9px 0;
}
</style>
