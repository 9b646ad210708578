<script setup lang="ts">
import { onBeforeUnmount, ref, useTemplateRef } from 'vue'
import { paintLevels } from '../../src-core/analysis/colour-map.ts'
import { THUMBNAIL, type Item } from '../../src-core/api/catalogue.ts'
import { fetchThumbnail } from './thumbnails.ts'

const props = defineProps<{ item: Item }>()

const canvas = useTemplateRef('canvas')
const isBusy = ref(true)

function paint(levels: Uint8Array): void {
  isBusy.value = false
  if (levels.length === 0) return
  const picture = new ImageData(THUMBNAIL.width, THUMBNAIL.height)
  paintLevels(
    Float32Array.from(levels, (below) => -below),
    -THUMBNAIL.rangeDb,
    0,
    picture.data,
  )
  canvas.value?.getContext('2d')?.putImageData(picture, 0, 0)
}

const forget = fetchThumbnail({
  number: props.item.number,
  distance: () => Math.abs(canvas.value?.getBoundingClientRect().top ?? Infinity),
  receive: paint,
})
onBeforeUnmount(forget)
</script>

<template>
  <canvas ref="canvas" :width="THUMBNAIL.width" :height="THUMBNAIL.height" :aria-busy="isBusy" />
</template>
