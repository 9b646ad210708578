<script setup lang="ts">
import { Expand, Image, Sheet } from '@lucide/vue'
import { ref, useTemplateRef } from 'vue'
import { saveAs } from '../../shell/files.ts'
import PlotlyChart from '../../ui/PlotlyChart.vue'
import UiButton from '../../ui/UiButton.vue'
import UiDialog from '../../ui/UiDialog.vue'
import { exportName } from '../exports.ts'
import PanelHeading from './PanelHeading.vue'
import type { Figure } from './spectrum-figures.ts'

const props = defineProps<{ title: string; figure: Figure; height: number }>()
defineEmits<{ csv: [] }>()

const chart = useTemplateRef('chart')
const isLarge = ref(false)

async function savePicture(): Promise<void> {
  if (chart.value)
    saveAs(exportName(` ${props.title.toLowerCase()}.png`), [await chart.value.toPng()])
}
</script>

<template>
  <PanelHeading :title="title">
    <slot />
    <UiButton :label="`${title} as PNG`" :icon="Image" icon-only @click="savePicture" />
    <UiButton :label="`${title} as CSV`" :icon="Sheet" icon-only @click="$emit('csv')" />
    <UiButton :label="`${title}, larger`" :icon="Expand" icon-only @click="isLarge = true" />
  </PanelHeading>
  <PlotlyChart ref="chart" :label="title" v-bind="figure" :style="{ height: `${height}px` }" />
  <UiDialog v-if="isLarge" :title="title" :width="1100" @close="isLarge = false">
    <PlotlyChart :label="title" v-bind="figure" style="height: 65vh" />
    <template #actions><UiButton label="Close" @click="isLarge = false" /></template>
  </UiDialog>
</template>
