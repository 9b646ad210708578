<script setup lang="ts">
import { nodeType } from '../../../src-core/nodes/catalogue.ts'
import type { PatchNode } from '../../../src-core/patch/schema.ts'
import { usePatch } from '../../design/patch.ts'
import MidiLearn from './MidiLearn.vue'

defineProps<{ node: PatchNode; paramName: string }>()

const editor = usePatch()
</script>

<template>
  <MidiLearn
    :target="{ kind: 'param', patch: editor.patch.name, node: node.id, param: paramName }"
    :label="nodeType(node.type).params[paramName].label"
  />
</template>
