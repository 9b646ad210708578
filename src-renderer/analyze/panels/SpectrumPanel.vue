<script setup lang="ts">
import { Sheet } from '@lucide/vue'
import { computed, ref, watch } from 'vue'
import { formatNote, formatTime } from '../../../src-core/analysis/axis-labels.ts'
import { rounded } from '../../../src-core/quantity.ts'
import { useNotices } from '../../shell/notices.ts'
import UiButton from '../../ui/UiButton.vue'
import { useSelection } from '../selection.ts'
import { useView } from '../view.ts'
import ChartSection from './ChartSection.vue'
import PanelHeading from './PanelHeading.vue'
import { useSpectra } from './spectra.ts'
import { bandFigure, spectrumFigure } from './spectrum-figures.ts'
import { exportBands, exportPeaks, exportSpectrum } from './spectrum-tables.ts'

/** A longer recording is averaged as a whole only when the user asks. */
const UNASKED_S = 120
const EXTRA_RANGE_DB = 10

const store = useSpectra()
const selection = useSelection()
const view = useView()
const progress = ref(0)
const isWaiting = computed(() => !selection.range && view.lengthS > UNASKED_S && !store.isCurrent)
const spectrum = computed(() =>
  spectrumFigure(
    store.spectra,
    store.peaks,
    view.axis,
    view.rangeDb + EXTRA_RANGE_DB,
    store.hasPeakHold,
  ),
)
const bands = computed(() => bandFigure(store.spectra, view.rangeDb))

watch(
  [() => store.key, () => selection.isDragging, isWaiting],
  (_now, _before, onCleanup) => {
    if (selection.isDragging || isWaiting.value) return
    const controller = new AbortController()
    onCleanup(() => controller.abort())
    progress.value = 0
    store
      .measure({ signal: controller.signal, progress: (done) => (progress.value = done) })
      .catch(useNotices().fail)
  },
  { immediate: true },
)
</script>

<template>
  <div v-if="isWaiting" class="waiting">
    <p class="dim">Drag across the waveform or the spectrogram to see that stretch’s spectrum.</p>
    <UiButton label="Select all" @click="selection.range = store.range" />
  </div>
  <div v-else :aria-busy="!store.isCurrent">
    <p class="dim extent">
      {{ selection.range ? 'Selection' : 'Everything' }}, {{ formatTime(store.range.startS, 2) }} to
      {{ formatTime(store.range.endS, 2) }}
      <progress v-if="!store.isCurrent" :value="progress" aria-label="Averaging" />
    </p>
    <div
      v-if="store.spectra.length > 0"
      :class="{ stale: !store.isCurrent }"
      :inert="!store.isCurrent"
    >
      <ChartSection
        title="Spectrum"
        :figure="spectrum"
        :height="250"
        @csv="exportSpectrum(store.spectra)"
      >
        <label class="dim"><input v-model="store.hasPeakHold" type="checkbox" /> Peak hold</label>
      </ChartSection>
      <ChartSection
        title="Third octaves"
        :figure="bands"
        :height="170"
        @csv="exportBands(store.spectra)"
      />
      <PanelHeading :title="store.spectra.length > 1 ? 'Peaks of A' : 'Peaks'">
        <UiButton
          label="Peaks as CSV"
          :icon="Sheet"
          icon-only
          :disabled="store.peaks.length === 0"
          @click="exportPeaks(store.peaks)"
        />
      </PanelHeading>
      <table v-if="store.peaks.length > 0" aria-label="Peaks">
        <tbody>
          <tr v-for="{ hz, levelDb } in store.peaks" :key="hz">
            <td>{{ hz.toFixed(1) }} Hz</td>
            <td>{{ rounded(levelDb, 1).toFixed(1) }} dBFS</td>
            <td class="dim">{{ formatNote(hz) }}</td>
          </tr>
        </tbody>
      </table>
      <p v-else class="dim">No tone stands out here. Select a steadier stretch.</p>
    </div>
  </div>
</template>

<style scoped>
.waiting {
  display: grid;
  justify-items: start;
  gap: 10px;
}
.extent,
label {
  display: flex;
  align-items: center;
  justify-content: space-between;
  gap: 2px;
  font-size: 12px;
}
label {
  margin-right: 6px;
}
progress {
  width: 60px;
}
.stale {
  opacity: 0.45;
}
td {
  padding: 3px 8px;
  text-align: right;
}
</style>
