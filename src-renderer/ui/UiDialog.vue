<script setup lang="ts">
import { onMounted, useTemplateRef } from 'vue'

defineProps<{ title: string; width?: number }>()
defineEmits<{ close: [] }>()

const dialog = useTemplateRef('dialog')
onMounted(() => dialog.value?.showModal())
</script>

<template>
  <dialog
    ref="dialog"
    :aria-label="title"
    :style="{ width: `${width ?? 440}px` }"
    @cancel.self.prevent="$emit('close')"
  >
    <h1>{{ title }}</h1>
    <div class="body"><slot /></div>
    <footer><slot name="actions" /></footer>
  </dialog>
</template>

<style scoped>
dialog[open] {
  display: flex;
  flex-direction: column;
  gap: 12px;
  padding: 20px;
  border: 1px solid var(--line-strong);
  border-radius: 10px;
  background: var(--panel);
  color: inherit;
  overflow-wrap: anywhere;
}
dialog::backdrop {
  background: rgb(0 0 0 / 55%);
}
.body {
  min-height: 0;
  overflow-y: auto;
}
footer {
  display: flex;
  justify-content: flex-end;
  gap: 8px;
  margin-top: 4px;
}
</style>
