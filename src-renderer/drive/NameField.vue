<script setup lang="ts">
import { MAX_NAME_LENGTH } from '../../src-core/patch/schema.ts'
import UiText from '../ui/UiText.vue'

const props = defineProps<{ label: string; name: string; isBuiltIn: boolean }>()
const emit = defineEmits<{ rename: [name: string] }>()

function commit(text: string): void {
  const name = text.trim()
  if (name !== '' && name !== props.name) emit('rename', name)
}
</script>

<template>
  <template v-if="isBuiltIn">
    <h1 class="truncate">{{ name }}</h1>
    <span class="tag">Built in</span>
  </template>
  <UiText
    v-else
    is-title
    :value="name"
    :aria-label="label"
    :maxlength="MAX_NAME_LENGTH"
    @change="commit"
  />
</template>

<style scoped>
input {
  flex: 0 1 240px;
}
</style>
