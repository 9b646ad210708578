<script setup lang="ts">
import type { Data, Layout } from 'plotly.js'
import { computed, ref } from 'vue'
import { describeDips, type RuleVerdict } from '../../../src-core/regulations/verdict.ts'
import { themeColour } from '../../ui/canvas.ts'
import PlotlyChart from '../../ui/PlotlyChart.vue'
import UiButton from '../../ui/UiButton.vue'
import CheckRows from './CheckRows.vue'

const props = defineProps<{ rule: RuleVerdict }>()

const chosen = ref<string>()
const condition = computed(() => {
  const wanted = chosen.value ?? props.rule.checks.find(({ pass }) => !pass)?.condition
  return props.rule.conditions.find(({ id }) => id === wanted) ?? props.rule.conditions.at(0)
})

const bands = computed((): Data[] => {
  const { bandsDb = [], limits = [] } = condition.value ?? {}
  const x = props.rule.bandsHz.map((hz) => (hz < 1000 ? `${hz}` : `${hz / 1000}k`))
  const color = bandsDb.map((levelDb, band) =>
    themeColour(levelDb >= (limits.at(0)?.minimaDb[band] ?? Infinity) ? 'good' : 'dim'),
  )
  const marks = limits.map(({ option, minimaDb }, i): Data => ({
    type: 'scatter',
    mode: 'markers',
    name: `Minimum, ${option}`,
    x,
    y: minimaDb,
    marker: {
      symbol: 'line-ew-open',
      size: 12,
      color: themeColour(i ? 'control' : 'accent'),
      line: { width: 2 },
    },
  }))
  // At full strength a passing bar is as bright as the limit that is marked on it.
  const marker = { color, opacity: 0.5 }
  return [{ type: 'bar', name: 'Level', showlegend: false, x, y: bandsDb, marker }, ...marks]
})
const bandLayout = computed((): Partial<Layout> => {
  const topDb = Math.max(62, ...(condition.value?.bandsDb ?? [])) + 3
  return {
    showlegend: true,
    xaxis: { type: 'category', title: { text: 'Band, Hz' } },
    yaxis: { title: { text: 'dB(A)' }, range: [Math.min(20, topDb - 50), topDb] },
  }
})

const sweep = computed((): Data[] => {
  const points = props.rule.sweep
  const x = points.map(({ speedKmh }) => speedKmh)
  const slowestKmh = Math.min(
    ...props.rule.conditions.flatMap(({ speedKmh, reverse }) => (reverse ? [] : speedKmh)),
  )
  // Below the slowest test only a maximum applies, which silence would meet best.
  const color = points.map(({ marginDb, speedKmh }) =>
    themeColour((marginDb ?? 0) < 0 ? 'bad' : speedKmh < slowestKmh ? 'line-strong' : 'good'),
  )
  return [
    {
      type: 'bar',
      name: 'Least margin',
      x,
      y: points.map(({ marginDb }) => marginDb),
      marker: { color },
    },
    {
      type: 'scatter',
      mode: 'lines',
      name: 'Level',
      yaxis: 'y2',
      x,
      y: points.map(({ overallDb }) => overallDb),
      line: { color: themeColour('text'), width: 1.5 },
    },
  ]
})
const SWEEP_LAYOUT: Partial<Layout> = {
  xaxis: { title: { text: 'Speed, km/h' } },
  yaxis: { title: { text: 'Margin, dB' } },
  yaxis2: {
    title: { text: 'dB(A)' },
    overlaying: 'y',
    side: 'right',
    showgrid: false,
    tickmode: 'auto',
  },
}
</script>

<template>
  <section class="rule" :aria-label="rule.name">
    <div>
      <h1>
        {{ rule.name }}:
        <span :style="{ color: rule.pass ? 'var(--good)' : 'var(--bad)' }">{{
          rule.pass ? 'pass' : 'fail'
        }}</span>
      </h1>
      <CheckRows :checks="rule.checks" :label="`${rule.label} checks`" />
      <details v-if="rule.alternatives.length > 0">
        <summary class="dim">The other band option, which does not count</summary>
        <CheckRows :checks="rule.alternatives" :label="`${rule.label}, other option`" />
      </details>
    </div>
    <div v-if="condition" class="plots">
      <div class="conditions" role="group" :aria-label="`${rule.label} condition`">
        <UiButton
          v-for="{ id, label } in rule.conditions"
          :key="id"
          :label="label"
          :pressed="id === condition.id"
          @click="chosen = id"
        />
      </div>
      <PlotlyChart
        class="plot"
        :label="`${rule.label} bands against their limits`"
        :data="bands"
        :layout="bandLayout"
      />
      <PlotlyChart
        v-if="rule.sweep.length > 0"
        class="plot"
        :label="`${rule.label} margin across the speeds`"
        :data="sweep"
        :layout="SWEEP_LAYOUT"
      />
      <p class="dips">{{ describeDips(rule) }}</p>
    </div>
  </section>
</template>

<style scoped>
.rule {
  display: grid;
  grid-template-columns: minmax(0, 1fr) minmax(0, 1fr);
  gap: 12px;
  border-bottom: 1px solid var(--line);
}
h1,
summary {
  padding: 10px 12px;
}
.plots {
  background: var(--panel);
}
.conditions {
  display: flex;
  flex-wrap: wrap;
  gap: 2px;
  padding: 8px 12px 4px;
}
.plot {
  height: 190px;
}
.dips {
  padding: 0 12px 8px;
  color: var(--accent);
}
</style>
