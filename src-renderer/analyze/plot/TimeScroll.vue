<script setup lang="ts">
import { computed } from 'vue'
import { useView } from '../view.ts'
import { follow } from './gestures.ts'

const view = useView()
const share = computed(() => (view.time.endS - view.time.startS) / view.lengthS)

/** A press beside the thumb brings it under the pointer first. */
function drag(event: PointerEvent): void {
  const { left, width } = (event.currentTarget as Element).getBoundingClientRect()
  const middle = (): number => (view.time.startS + view.time.endS) / 2 / view.lengthS
  const pointer = ({ clientX }: PointerEvent): number => (clientX - left) / width
  const grip = event.target === event.currentTarget ? 0 : pointer(event) - middle()
  const move = (now: PointerEvent): void => view.pan((pointer(now) - grip - middle()) / share.value)
  move(event)
  follow(event, move)
}
</script>

<template>
  <div class="track" title="The part in view" @pointerdown="drag">
    <div
      class="thumb"
      :style="{
        left: `min(${(100 * view.time.startS) / view.lengthS}%, 100% - 12px)`,
        width: `${100 * share}%`,
      }"
    />
  </div>
</template>

<style scoped>
.track {
  position: relative;
  flex: none;
  height: 8px;
  margin: 2px 46px 8px 54px;
  border-radius: 4px;
  background: var(--well);
  contain: strict;
}
.thumb {
  position: absolute;
  min-width: 12px;
  height: 100%;
  border-radius: 4px;
  background: var(--line-strong);
}
.thumb:hover {
  background: var(--dim);
}
</style>
