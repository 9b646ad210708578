<script setup lang="ts">
import { computed } from 'vue'
import type { PairResult } from '../../src-core/jury/pair-results.ts'
import type { RatingResult } from '../../src-core/jury/rating-results.ts'
import type { Correlation } from '../../src-core/jury/results.ts'
import { tablesOf } from '../../src-core/jury/tables.ts'
import { describeTests } from '../../src-core/jury/verdict.ts'
import PlotlyChart from '../ui/PlotlyChart.vue'
import { chartsOf } from './charts.ts'

const props = defineProps<{ result: RatingResult | PairResult; correlations: Correlation[] }>()

const charts = computed(() => chartsOf(props.result))
</script>

<template>
  <section :aria-label="result.name">
    <h2>{{ result.name }}</h2>
    <p class="summary">{{ result.summary }}</p>
    <p v-if="'f' in result && result.f !== null" class="dim">
      {{ describeTests(result).join(' ') }}
    </p>
    <div class="charts" :style="{ height: `${70 + 24 * Math.max(3, result.sounds.length)}px` }">
      <PlotlyChart v-for="chart in charts" :key="chart.label" v-bind="chart" />
    </div>
    <details
      v-for="{ title, header, rows, textColumns } in tablesOf(result, correlations)"
      :key="title"
    >
      <summary>{{ title }}</summary>
      <table>
        <thead>
          <tr>
            <th
              v-for="(name, column) in header"
              :key="name"
              :class="{ figure: column >= textColumns }"
            >
              {{ name }}
            </th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(row, index) in rows" :key="index">
            <td
              v-for="(cell, column) in row"
              :key="column"
              :class="{ figure: column >= textColumns }"
            >
              {{ cell }}
            </td>
          </tr>
        </tbody>
      </table>
    </details>
  </section>
</template>

<style scoped>
.summary {
  font-size: 14px;
}
.charts {
  display: grid;
  grid-auto-columns: minmax(0, 1fr);
  grid-auto-flow: column;
  gap: 12px;
}
table {
  max-width: 760px;
}
.figure {
  text-align: right;
}
summary {
  color: var(--dim);
  cursor: pointer;
}
</style>
