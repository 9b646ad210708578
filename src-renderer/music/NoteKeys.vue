<script setup lang="ts">
import { computed } from 'vue'
import { formatNumberList, parseNumberList } from '../../src-core/music/keys.ts'
import { noteDataSchema } from '../../src-core/nodes/note.ts'
import { updateNode } from '../../src-core/patch/edits.ts'
import type { PatchNode } from '../../src-core/patch/schema.ts'
import { usePatch } from '../design/patch.ts'
import UiText from '../ui/UiText.vue'

const props = defineProps<{ node: PatchNode }>()

const editor = usePatch()
const keys = computed(() => noteDataSchema.safeParse(props.node.data).data?.keys ?? [])

function change(text: string): void {
  const data = { keys: parseNumberList(text, 0, 127) }
  editor.edit((patch) => updateNode(patch, props.node.id, () => ({ data })))
}
</script>

<template>
  <label title="The MIDI keys that it answers, as in 36, 48-59. Middle C is 60.">
    <span class="dim">Keys</span>
    <UiText :value="formatNumberList(keys)" placeholder="All" @change="change" />
  </label>
</template>

<style scoped>
label {
  display: flex;
  align-items: center;
  justify-content: space-between;
  gap: 8px;
}
</style>
