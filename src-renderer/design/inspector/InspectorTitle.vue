<script setup lang="ts">
import { MAX_NAME_LENGTH } from '../../../src-core/patch/schema.ts'
import UiText from '../../ui/UiText.vue'
import CommandButton from '../CommandButton.vue'
import { COMMANDS } from '../commands.ts'

defineProps<{ what: 'Node' | 'Group'; name: string }>()
const emit = defineEmits<{ rename: [name: string | undefined] }>()

function rename(text: string): void {
  emit('rename', text.trim() || undefined)
}
</script>

<template>
  <div class="toolbar">
    <UiText
      :aria-label="`${what} name`"
      is-title
      :value="name"
      :maxlength="MAX_NAME_LENGTH"
      @change="rename"
      @keydown.enter.esc="($event.target as HTMLElement).blur()"
    />
    <CommandButton :command="COMMANDS.bypass" />
    <CommandButton :command="COMMANDS.solo" />
    <CommandButton :command="{ ...COMMANDS.remove, label: `Delete the ${what.toLowerCase()}` }" />
  </div>
</template>

<style scoped>
.toolbar {
  gap: 0;
}
input {
  flex: 1;
  margin: 0 4px 0 -8px;
}
</style>
