<script setup lang="ts">
import type { Data, Layout } from 'plotly.js'
import { computed, ref } from 'vue'
import { weightingDb } from '../../../src-core/dsp/weighting.ts'
import { AXES, SERIES, type AxisName, type SeriesName } from '../../../src-core/meters/metrics.ts'
import { themeColour } from '../../ui/canvas.ts'
import PlotlyChart from '../../ui/PlotlyChart.vue'
import UiSelect from '../../ui/UiSelect.vue'
import { useSounds, type MeasuredSound } from './sounds.ts'

const SPECTRA = {
  Z: 'One-third octaves',
  A: 'One-third octaves, A-weighted',
  loudness: 'Specific loudness',
}

/** The time weighting rises from rest, which says nothing about a speed. */
const SETTLED_S = 0.3

const sounds = useSounds()
const spectrum = ref<keyof typeof SPECTRA>('Z')

function labels<Name extends string>(items: Record<Name, { label: string }>): Record<Name, string> {
  return Object.fromEntries(
    Object.entries<{ label: string }>(items).map(([name, { label }]) => [name, label]),
  ) as Record<Name, string>
}

function line(
  { name, colour, measurement }: MeasuredSound,
  x: number[],
  y: number[],
  shape: 'linear' | 'hvh' = 'linear',
): Data {
  const shown = measurement.calibrated ? name : `${name} (uncalibrated)`
  return {
    type: 'scatter',
    mode: 'lines',
    name: shown,
    x,
    y,
    line: { color: themeColour(colour), width: 1.5, shape },
  }
}

function titled(x: string, y: string): Partial<Layout> {
  return { showlegend: false, xaxis: { title: { text: x } }, yaxis: { title: { text: y } } }
}

const lacking = computed(() =>
  sounds.list.filter(
    ({ measurement: { series } }) =>
      !series[sounds.axis] || !series[sounds.series].some(Number.isFinite),
  ),
)
const overTime = computed(() =>
  sounds.list.map((sound) => {
    const { series } = sound.measurement
    const first =
      sounds.axis === 'timeS' && !sounds.series.endsWith('Db')
        ? 0
        : series.timeS.findIndex((seconds) => seconds >= SETTLED_S)
    const from = (column?: Float64Array): number[] => [...(column ?? [])].slice(Math.max(0, first))
    return line(sound, from(series[sounds.axis]), from(series[sounds.series]))
  }),
)
const overTimeLayout = computed(() => {
  const [x, y] = [AXES[sounds.axis], SERIES[sounds.series]]
  return titled(`${x.label}, ${x.unit}`, y.unit || y.label)
})

const overFrequency = computed(() =>
  sounds.list.map((sound) => {
    const { bands, specificLoudness } = sound.measurement
    if (spectrum.value === 'loudness')
      return line(
        sound,
        specificLoudness.map((_, i) => (i + 1) / 10),
        specificLoudness,
      )
    const levels = bands.map(
      ({ hz, levelDb }) => levelDb + (spectrum.value === 'A' ? weightingDb('A', hz) : 0),
    )
    const floorDb = Math.max(...levels) - 80
    return line(
      sound,
      bands.map(({ hz }) => hz),
      levels.map((levelDb) => Math.max(floorDb, levelDb)),
      'hvh',
    )
  }),
)
const overFrequencyLayout = computed((): Partial<Layout> => {
  if (spectrum.value === 'loudness') return titled('Critical-band rate, Bark', 'sone/Bark')
  const tickvals = [31.5, 63, 125, 250, 500, 1000, 2000, 4000, 8000, 16_000]
  return {
    ...titled('', spectrum.value === 'A' ? 'dB(A)' : 'dB'),
    xaxis: { type: 'log', tickvals, title: { text: 'Band, Hz' } },
  }
})
</script>

<template>
  <div class="plots">
    <div class="choices">
      <UiSelect
        v-model="sounds.series"
        label="Meter"
        hide-label
        :choices="labels<SeriesName>(SERIES)"
      />
      <UiSelect v-model="sounds.axis" label="against" :choices="labels<AxisName>(AXES)" />
      <span class="dim truncate method" :title="SERIES[sounds.series].method">{{
        SERIES[sounds.series].method
      }}</span>
    </div>
    <p v-if="lacking.length > 0" class="dim lacking">
      No readings to plot for {{ lacking.map(({ name }) => name).join('; ') }}.
    </p>
    <PlotlyChart
      class="plot"
      :label="SERIES[sounds.series].label"
      :data="overTime"
      :layout="overTimeLayout"
    />
    <div class="choices">
      <UiSelect v-model="spectrum" label="Spectrum" hide-label :choices="SPECTRA" />
      <span class="dim method">{{
        spectrum === 'loudness' ? 'ISO 532-1' : 'IEC 61260-1, class 1'
      }}</span>
    </div>
    <PlotlyChart
      class="plot"
      :label="SPECTRA[spectrum]"
      :data="overFrequency"
      :layout="overFrequencyLayout"
    />
  </div>
</template>

<style scoped>
.plots {
  display: flex;
  flex-direction: column;
  min-width: 0;
  background: var(--panel);
}
.choices {
  display: flex;
  align-items: center;
  gap: 8px;
  padding: 8px 12px 0;
}
.choices :deep(.field) {
  display: flex;
  flex: none;
}
.method,
.lacking {
  font-size: 11px;
}
.lacking {
  padding: 4px 12px 0;
}
.plot {
  flex: 1;
  min-height: 0;
}
</style>
