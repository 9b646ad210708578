<script setup lang="ts">
import { MAX_NAME_LENGTH } from '../../src-core/patch/schema.ts'

const props = defineProps<{ label: string; name: string; isBuiltIn: boolean }>()
const emit = defineEmits<{ rename: [name: string] }>()

function commit({ target }: Event): void {
  const input = target as HTMLInputElement
  if (input.value.trim() === '') input.value = props.name
  else emit('rename', input.value.trim())
}
</script>

<template>
  <template v-if="isBuiltIn">
    <h1 class="truncate">{{ name }}</h1>
    <span class="tag">Built in</span>
  </template>
  <input v-else :value="name" :aria-label="label" :maxlength="MAX_NAME_LENGTH" @change="commit" />
</template>

<style scoped>
input {
  flex: 0 1 240px;
  border-color: transparent;
  background: none;
  font-size: 15px;
  font-weight: 600;
  text-overflow: ellipsis;
}
input:hover,
input:focus {
  border-color: var(--line-strong);
}
</style>
