<script setup lang="ts">
import type { Data, Layout } from 'plotly.js'
import { onBeforeUnmount, ref, useTemplateRef, watch } from 'vue'
import { useSize } from './canvas.ts'
import { figureOf } from './plotly-figure.ts'
import type Plotly from './plotly.ts'

const props = defineProps<{
  label: string
  /** Scatter, bar, heatmap and box traces. Replace the array to redraw. */
  data: readonly Data[]
  layout?: Partial<Layout>
}>()

const CONFIG = { displayModeBar: false, showTips: false }

const frame = useTemplateRef('frame')
const plot = useTemplateRef('plot')
const size = useSize(frame)
const isBusy = ref(true)
let plotly: typeof Plotly | undefined

watch([() => props.data, () => props.layout, size], async () => {
  isBusy.value = true
  plotly ??= (await import('./plotly.ts')).default
  if (!plot.value || size.value.height === 0) return
  const { data, layout } = figureOf(props.data, { ...props.layout, ...size.value })
  await plotly.react(plot.value, data, layout, CONFIG)
  isBusy.value = false
})

onBeforeUnmount(() => plot.value && plotly?.purge(plot.value))

async function toPng(width = 1000, height = 500): Promise<Uint8Array<ArrayBuffer>> {
  plotly ??= (await import('./plotly.ts')).default
  const figure = figureOf(props.data, props.layout ?? {})
  const address = await plotly.toImage(figure, { format: 'png', width, height, scale: 2 })
  return Uint8Array.from(atob(address.split(',')[1]), (letter) => letter.charCodeAt(0))
}

defineExpose({ toPng })
</script>

<template>
  <div ref="frame" class="chart" role="img" :aria-label="label" :aria-busy="isBusy">
    <div ref="plot" class="canvas" />
  </div>
</template>

<style scoped>
.chart {
  position: relative;
  min-width: 0;
  min-height: 120px;
}
.canvas {
  position: absolute;
  inset: 0;
}
</style>
