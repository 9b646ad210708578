<script setup lang="ts">
import { computed } from 'vue'
import { findNodeType } from '../../../src-core/nodes/catalogue.ts'
import { titleInPatch } from '../../../src-core/patch/items.ts'
import { isSameKnob } from '../../../src-core/patch/macros.ts'
import type { Knob, PatchNode } from '../../../src-core/patch/schema.ts'
import { usePatch } from '../patch.ts'

const props = defineProps<{ label: string; nodes: readonly PatchNode[]; taken: readonly Knob[] }>()
const emit = defineEmits<{ choose: [knob: Knob] }>()

const editor = usePatch()
const sections = computed(() =>
  props.nodes
    .map((node) => ({
      node,
      params: Object.entries(findNodeType(node.type)?.params ?? {}).filter(
        ([param, { socket }]) =>
          socket !== 'trigger' &&
          socket !== 'notes' &&
          !props.taken.some((knob) => isSameKnob(knob, { node: node.id, param })),
      ),
    }))
    .filter(({ params }) => params.length > 0),
)

function choose(event: Event): void {
  const select = event.target as HTMLSelectElement
  const [node, param] = select.value.split(':')
  select.value = ''
  if (param) emit('choose', { node, param })
}
</script>

<template>
  <select :aria-label="label" @change="choose">
    <option value="">{{ label }}</option>
    <optgroup
      v-for="{ node, params } in sections"
      :key="node.id"
      :label="titleInPatch(editor.patch, node)"
    >
      <option v-for="[name, param] in params" :key="name" :value="`${node.id}:${name}`">
        {{ param.label }}
      </option>
    </optgroup>
  </select>
</template>
