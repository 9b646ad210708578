<script setup lang="ts">
import { computed } from 'vue'
import { findNode } from '../../../src-core/patch/edits.ts'
import { usePatch } from '../patch.ts'
import NodeInspector from './NodeInspector.vue'
import PatchInspector from './PatchInspector.vue'

const editor = usePatch()
const node = computed(() =>
  editor.selectedIds.length === 1 ? findNode(editor.patch, editor.selectedIds[0]) : undefined,
)
</script>

<template>
  <aside aria-label="Inspector">
    <NodeInspector v-if="node" :key="node.id" :node="node" />
    <PatchInspector v-else />
  </aside>
</template>

<style scoped>
aside {
  overflow-y: auto;
  border-left: 1px solid var(--line);
  background: var(--panel);
}
aside :deep(section) {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 8px;
  padding: 12px 14px;
  border-bottom: 1px solid var(--line);
}
aside :deep(.toolbar) {
  position: sticky;
  z-index: 1;
  top: 0;
  padding-left: 14px;
}
</style>
