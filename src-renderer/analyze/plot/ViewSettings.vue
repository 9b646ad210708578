<script setup lang="ts">
import { WINDOW_SIZES } from '../../../src-core/analysis/window-size.ts'
import { WINDOW_LABELS } from '../../../src-core/dsp/windows.ts'
import { formatNumber } from '../../../src-core/quantity.ts'
import UiButton from '../../ui/UiButton.vue'
import UiNumber from '../../ui/UiNumber.vue'
import UiSelect from '../../ui/UiSelect.vue'
import { useView } from '../view.ts'

const SCALES = { log: 'Logarithmic', linear: 'Linear', mel: 'Mel' }

const view = useView()
</script>

<template>
  <div class="toolbar settings">
    <UiSelect
      v-model="view.scale"
      label="Frequency scale"
      :choices="SCALES"
      hide-label
      title="Frequency scale"
    />
    <UiSelect
      v-model="view.window"
      label="Window type"
      :choices="WINDOW_LABELS"
      hide-label
      title="Window type"
    />
    <select
      :value="view.windowSize"
      aria-label="Window size"
      title="Window size in samples, and the spacing of its bins"
      @change="view.chosenSize = Number(($event.target as HTMLSelectElement).value)"
    >
      <option v-for="size in WINDOW_SIZES" :key="size" :value="size">
        {{ size }} · {{ formatNumber(view.sampleRate / size) }} Hz
      </option>
    </select>
    <span class="spacer" />
    <span class="dim">Range</span>
    <UiNumber
      label="Range"
      :value="view.rangeDb"
      unit="dB"
      :min="10"
      :max="200"
      @change="view.rangeDb = $event"
    />
    <span class="dim">Top</span>
    <UiNumber
      label="Top"
      :value="view.levels.topDb"
      unit="dBFS"
      :min="-200"
      :max="200"
      @change="view.chosenTopDb = $event"
    />
    <UiButton
      label="Auto"
      title="The top follows the loudest level"
      :pressed="view.chosenTopDb === undefined"
      @click="view.chosenTopDb = view.chosenTopDb === undefined ? view.loudestDb : undefined"
    />
  </div>
</template>

<style scoped>
.settings {
  gap: 6px;
  height: 40px;
  border-top: 1px solid var(--line);
  border-bottom: 0;
  font-size: 12px;
}
.settings :deep(input) {
  width: 36px;
}
</style>
