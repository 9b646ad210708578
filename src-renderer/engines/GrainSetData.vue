<script setup lang="ts">
import { computed } from 'vue'
import { grainSetSchema } from '../../src-core/models/grain-set.ts'
import { shrinkModel } from '../../src-core/models/shrink.ts'
import type { PatchNode } from '../../src-core/patch/schema.ts'
import { usePatch } from '../design/patch.ts'
import UiButton from '../ui/UiButton.vue'

const props = defineProps<{ node: PatchNode }>()

const editor = usePatch()
const data = computed(() => props.node.data)
const lines = computed(() => {
  const set = grainSetSchema.safeParse(data.value).data
  return Object.entries({ 'On load': set?.onLoad ?? [], 'Off load': set?.offLoad ?? [] })
    .filter(([, grains]) => grains.length > 0)
    .map(
      ([load, grains]) =>
        `${load}: ${grains.length} grains, ${Math.round(grains[0][0])} to ${Math.round(grains[grains.length - 1][0])} rpm`,
    )
})
const thinned = computed(() => shrinkModel(editor.patch, props.node.id, 0.5))

function thin(): void {
  editor.edit((patch) => thinned.value?.patch ?? patch)
}
</script>

<template>
  <div v-if="node.audio" class="grains">
    <p v-for="line in lines" :key="line" class="dim">{{ line }}</p>
    <UiButton
      v-if="thinned"
      :label="thinned.description"
      title="Halves the flash that it takes"
      @click="thin"
    />
  </div>
</template>

<style scoped>
.grains {
  display: grid;
  gap: 6px;
}
</style>
