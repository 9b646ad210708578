<script setup lang="ts">
import { X } from '@lucide/vue'
import { computed } from 'vue'
import { connect, disconnect } from '../../../src-core/patch/edits.ts'
import { wireKey, type WireEnd } from '../../../src-core/patch/schema.ts'
import UiButton from '../../ui/UiButton.vue'
import { usePatch } from '../patch.ts'
import { sourcesFor } from './wire-sources.ts'

const props = defineProps<{ label: string; end: WireEnd }>()

const editor = usePatch()
const sources = computed(() => {
  const present = new Set(editor.patch.wires.map(wireKey))
  return Object.groupBy(sourcesFor(editor.patch, props.end), ({ from }) =>
    present.has(wireKey({ from, to: props.end })) ? 'wired' : 'free',
  )
})

function add(event: Event): void {
  const select = event.target as HTMLSelectElement
  const source = sources.value.free?.find(({ key }) => key === select.value)
  select.value = ''
  if (source) editor.edit((patch) => connect(patch, { from: source.from, to: props.end }))
}
</script>

<template>
  <div>
    <label class="row">
      <span class="dim">{{ label }}</span>
      <select :aria-label="`Wire into ${label}`" @change="add">
        <option value="">Add a wire</option>
        <option v-for="source in sources.free" :key="source.key" :value="source.key">
          {{ source.label }}
        </option>
      </select>
    </label>
    <div v-for="source in sources.wired" :key="source.key" class="row wired">
      <span class="truncate">{{ source.label }}</span>
      <UiButton
        :label="`Remove the wire from ${source.label}`"
        :icon="X"
        icon-only
        @click="
          editor.edit((patch) => disconnect(patch, [wireKey({ from: source.from, to: end })]))
        "
      />
    </div>
  </div>
</template>

<style scoped>
.row {
  display: flex;
  align-items: center;
  justify-content: space-between;
  gap: 8px;
}
.wired {
  padding-left: 12px;
}
select {
  width: 130px;
}
</style>
