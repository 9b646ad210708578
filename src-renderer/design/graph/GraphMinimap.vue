<script setup lang="ts">
// Vue Flow's own minimap draws every node again in each frame of a drag. This one follows the patch.
import { useVueFlow } from '@vue-flow/core'
import { computed, shallowRef, useTemplateRef } from 'vue'
import { boundsOf, encloses, isComment, type Box } from '../../../src-core/patch/items.ts'
import { followPointer } from '../../ui/gesture.ts'
import { useView } from '../view.ts'

const view = useView()
const { viewport, dimensions, setCenter } = useVueFlow()
const map = useTemplateRef('map')
/** The map holds still during a drag. */
const frozen = shallowRef<string>()

const outline = (boxes: readonly Omit<Box, 'id'>[]): string =>
  boxes.map(({ x, y, width, height }) => `M${x} ${y}h${width}v${height}h${-width}z`).join('')

const shapes = computed(() => ({
  comments: outline(view.boxes.filter(({ id }) => isComment(id))),
  nodes: outline(view.boxes.filter(({ id }) => !isComment(id))),
  selected: outline(view.selectedBoxes.filter(({ id }) => !isComment(id))),
}))
const contents = computed(() => boundsOf(view.boxes))
const visible = computed(() => {
  const [{ x, y, zoom }, { width, height }] = [viewport.value, dimensions.value]
  return { x: -x / zoom, y: -y / zoom, width: width / zoom, height: height / zoom }
})
/** With everything in view it would only cover nodes. */
const isNeeded = computed(
  () => frozen.value !== undefined || !view.boxes.every((box) => encloses(visible.value, box)),
)
const viewBox = computed(() => {
  const { x, y, width, height } = boundsOf([contents.value, visible.value])
  return frozen.value ?? `${x} ${y} ${width} ${height}`
})

function centreOn({ clientX, clientY }: PointerEvent): void {
  const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(
    map.value?.getScreenCTM()?.inverse(),
  )
  void setCenter(x, y, { zoom: viewport.value.zoom })
}

function pan(start: PointerEvent): void {
  frozen.value = viewBox.value
  centreOn(start)
  followPointer(start, centreOn, () => (frozen.value = undefined))
}
</script>

<template>
  <svg
    v-if="isNeeded"
    ref="map"
    :viewBox="viewBox"
    role="img"
    aria-label="Minimap"
    @pointerdown.prevent="pan"
  >
    <path class="visible" :d="outline([visible])" />
    <path v-for="(shape, name) in shapes" :key="name" :class="name" :d="shape" />
  </svg>
</template>

<style scoped>
svg {
  position: absolute;
  z-index: 5;
  right: 8px;
  bottom: 8px;
  width: 132px;
  height: 84px;
  padding: 4px;
  border: 1px solid var(--line);
  border-radius: 8px;
  background: var(--well);
  cursor: move;
  touch-action: none;
}
.visible {
  fill: var(--panel);
  stroke: var(--line-strong);
  vector-effect: non-scaling-stroke;
}
.comments {
  fill: rgb(255 255 255 / 6%);
}
.nodes {
  fill: #5a6373;
}
.selected {
  fill: var(--accent);
}
</style>
