<script setup lang="ts">
import { CarFront, Play, Square } from '@lucide/vue'
import type { Data, Layout } from 'plotly.js'
import { computed, onMounted, useTemplateRef } from 'vue'
import { NOISE_CENTRES_HZ } from '../../src-core/models/noise-bands.ts'
import { stopWhenHidden } from '../sms/audition.ts'
import { themeColour } from '../ui/canvas.ts'
import PlotlyChart from '../ui/PlotlyChart.vue'
import UiButton from '../ui/UiButton.vue'
import { useEngineModel, type Side } from './engine-model.ts'

const SIDES: Record<Side, string> = { original: 'Original', model: 'Model' }
const LAYOUT: Partial<Layout> = {
  xaxis: { type: 'log', tickvals: [100, 1000, 10_000], ticktext: ['100 Hz', '1 kHz', '10 kHz'] },
  yaxis: { ticksuffix: ' dB' },
}

const model = useEngineModel()
const actions = useTemplateRef('actions')
const spectra = computed(() =>
  (['original', 'model'] as const).map((side): Data => ({
    type: 'scatter',
    mode: 'lines',
    name: SIDES[side],
    x: [...NOISE_CENTRES_HZ],
    y: model.built?.comparison.bandsDb[side],
    line: { width: 1.5, color: themeColour(side === 'model' ? 'accent' : 'control') },
    hovertemplate: '%{x:.0f} Hz, %{y:.1f} dB',
  })),
)

stopWhenHidden(() => model.hear(undefined))
onMounted(() => actions.value?.scrollIntoView({ block: 'nearest' }))
</script>

<template>
  <div class="row even">
    <UiButton
      v-for="(label, side) in SIDES"
      :key="side"
      :label="label"
      :icon="model.heard === side ? Square : Play"
      :pressed="model.heard === side"
      @click="model.hear(model.heard === side ? undefined : side)"
    />
  </div>
  <div ref="actions" class="row even">
    <UiButton label="Open in Design" :icon="CarFront" primary @click="model.openInDesign" />
  </div>
  <PlotlyChart
    label="Mean band levels of the original and the model"
    :data="spectra"
    :layout="LAYOUT"
    style="height: 150px"
  />
  <p v-if="model.built" class="dim">
    Recorded from {{ model.built.lowRpm }} to {{ model.built.highRpm }} rpm,
    {{
      model.built.hasBothLoads
        ? 'on and off load.'
        : 'at one load; lifting off only lowers the level.'
    }}
  </p>
</template>
