<script setup lang="ts">
import { computed } from 'vue'
import type { ViewMapping } from '../analyze/tools.ts'
import { useRecordingLoop } from './recording-loop.ts'

const props = defineProps<{ view: ViewMapping }>()
const store = useRecordingLoop()

const style = computed(() => {
  if (!store.result) return undefined
  const [left, right] = [store.result.loop.startS, store.result.loop.endS].map(props.view.xOf)
  return { left: `${left}px`, width: `${right - left}px` }
})
</script>

<template>
  <div v-if="style" class="stretch" :style="style"><span class="tag">Loop</span></div>
</template>

<style scoped>
.stretch {
  position: absolute;
  height: 100%;
  padding: 6px;
  border-inline: 2px solid var(--accent);
  box-shadow: 0 0 0 100vw rgb(0 0 0 / 45%);
}
</style>
