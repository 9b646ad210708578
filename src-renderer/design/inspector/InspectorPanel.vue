<script setup lang="ts">
import { computed } from 'vue'
import { findNode } from '../../../src-core/patch/edits.ts'
import { commentItem, groupItem } from '../../../src-core/patch/items.ts'
import { wireKey } from '../../../src-core/patch/schema.ts'
import { usePatch } from '../patch.ts'
import { useView } from '../view.ts'
import CommentInspector from './CommentInspector.vue'
import GroupInspector from './GroupInspector.vue'
import NodeInspector from './NodeInspector.vue'
import PatchInspector from './PatchInspector.vue'
import SelectionInspector from './SelectionInspector.vue'
import WireInspector from './WireInspector.vue'

const editor = usePatch()
const view = useView()
const count = computed(() => editor.selectedIds.length || view.selectedWires.length)
const item = computed(() => editor.selectedIds[0])
const node = computed(() => findNode(editor.patch, item.value))
const group = computed(() => editor.patch.groups.find(({ id }) => groupItem(id) === item.value))
const comment = computed(() =>
  editor.patch.comments.find(({ id }) => commentItem(id) === item.value),
)
const wire = computed(() => view.selectedWires.at(0))
</script>

<template>
  <aside aria-label="Inspector">
    <SelectionInspector v-if="count > 1" :count="count" />
    <NodeInspector v-else-if="node" :key="node.id" :node="node" />
    <GroupInspector v-else-if="group" :key="group.id" :group="group" />
    <CommentInspector v-else-if="comment" :key="comment.id" :comment="comment" />
    <WireInspector v-else-if="wire" :key="wireKey(wire)" :wire="wire" />
    <PatchInspector v-else :key="editor.opened" />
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
