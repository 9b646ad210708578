<script setup lang="ts">
import { computed } from 'vue'
import { findNode } from '../../src-core/patch/edits.ts'
import { usePatch } from '../design/patch.ts'
import { useKeyboard } from './keyboard.ts'
import KeyboardStrip from './KeyboardStrip.vue'
import PhrasePanel from './PhrasePanel.vue'

const editor = usePatch()
const keyboard = useKeyboard()
const sequence = computed(() => {
  const node = editor.selectedIds.length === 1 && findNode(editor.patch, editor.selectedIds[0])
  return node && node.type === 'sequence' ? node : undefined
})
</script>

<template>
  <PhrasePanel v-if="sequence" :key="sequence.id" :node="sequence" class="panel" />
  <KeyboardStrip v-if="keyboard.canPlay" v-show="!sequence" class="panel" />
</template>

<style scoped>
.panel {
  flex: none;
  border-top: 1px solid var(--line);
  background: var(--panel);
}
</style>
