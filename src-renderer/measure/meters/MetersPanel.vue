<script setup lang="ts">
import { Download, Ruler } from '@lucide/vue'
import { figuresCsv, seriesCsv } from '../../../src-core/meters/csv.ts'
import { saveAs } from '../../shell/files.ts'
import EmptyState from '../../ui/EmptyState.vue'
import UiButton from '../../ui/UiButton.vue'
import AddSound from './AddSound.vue'
import FigureTable from './FigureTable.vue'
import MeterPlots from './MeterPlots.vue'
import { useSounds } from './sounds.ts'

const sounds = useSounds()

/** Lets a spreadsheet know that the names are UTF-8. */
const BYTE_ORDER_MARK = '\ufeff'
</script>

<template>
  <div>
    <header class="toolbar">
      <slot />
      <AddSound />
    </header>
    <template v-if="sounds.list.length > 0">
      <div class="results">
        <FigureTable />
        <MeterPlots />
      </div>
      <footer class="toolbar exports">
        <span class="dim truncate spacer"
          >Edit the patch and measure it again to compare versions.</span
        >
        <UiButton
          label="Figures as CSV"
          :icon="Download"
          @click="saveAs('figures.csv', [BYTE_ORDER_MARK, figuresCsv(sounds.list)])"
        />
        <UiButton
          label="Readings as CSV"
          :icon="Download"
          @click="saveAs('readings.csv', [BYTE_ORDER_MARK, seriesCsv(sounds.list)])"
        />
      </footer>
    </template>
    <EmptyState
      v-else
      class="spacer"
      :icon="Ruler"
      title="Nothing is measured yet"
      text="Choose the patch and a drive, or a recording, and press Measure it. Up to six sounds show side by side."
    />
  </div>
</template>

<style scoped>
.results {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / fit-content(54%) minmax(0, 1fr);
  min-height: 0;
}
.exports {
  height: 40px;
  border-top: 1px solid var(--line);
  border-bottom: 0;
}
</style>
