<script setup lang="ts">
import { ref } from 'vue'

defineProps<{ value: string; rows?: number; isTitle?: boolean }>()
const emit = defineEmits<{ change: [text: string] }>()

/** What is being typed. Without it, any redraw of the parent would put the old text back. */
const draft = ref<string>()

function commit(): void {
  const text = draft.value
  draft.value = undefined
  if (text !== undefined) emit('change', text)
}
</script>

<template>
  <component
    :is="rows ? 'textarea' : 'input'"
    :class="{ title: isTitle }"
    :rows="rows"
    :value="draft ?? value"
    @input="draft = ($event.target as HTMLInputElement).value"
    @change="commit"
    @blur="commit"
  />
</template>

<style scoped>
.title {
  border-color: transparent;
  background: none;
  font-size: 15px;
  font-weight: 600;
  text-overflow: ellipsis;
}
.title:hover,
.title:focus {
  border-color: var(--line-strong);
}
</style>
