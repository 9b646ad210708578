<script setup lang="ts">
import { Brush } from '@lucide/vue'
import { onDeactivated, ref, useTemplateRef, watchEffect } from 'vue'
import { rpmSpan } from '../../src-core/models/map-edits.ts'
import type { PatchNode } from '../../src-core/patch/schema.ts'
import { sizedContext, useSize } from '../ui/canvas.ts'
import UiButton from '../ui/UiButton.vue'
import { drawLevels } from './draw-map.ts'
import { useOrderMap } from './order-map-editing.ts'
import OrderMapSheet from './OrderMapSheet.vue'

const props = defineProps<{ node: PatchNode }>()

const { map, change } = useOrderMap(() => props.node)
const isOpen = ref(false)
const canvas = useTemplateRef('canvas')
const size = useSize(canvas)

watchEffect(() => {
  const view = { map: map.value, layer: map.value.layers.length - 1, part: 'orders' as const }
  if (canvas.value) drawLevels(sizedContext(canvas.value, size.value), view, 0, size.value)
})
onDeactivated(() => (isOpen.value = false))
</script>

<template>
  <div class="summary">
    <canvas ref="canvas" role="img" aria-label="Order levels against RPM" @click="isOpen = true" />
    <p class="dim">
      {{ map.orders.length }} orders, {{ rpmSpan(map).map(Math.round).join(' to ') }} rpm
    </p>
    <UiButton label="Edit order map" :icon="Brush" :pressed="isOpen" @click="isOpen = !isOpen" />
    <Teleport to="body">
      <OrderMapSheet
        v-if="isOpen"
        :key="node.id"
        :node-id="node.id"
        :map="map"
        @change="change"
        @close="isOpen = false"
      />
    </Teleport>
  </div>
</template>

<style scoped>
.summary {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 6px;
}
canvas {
  width: 100%;
  height: 96px;
  border-radius: 5px;
  cursor: pointer;
}
</style>
