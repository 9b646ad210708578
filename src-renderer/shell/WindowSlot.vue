<script setup lang="ts">
import { entriesOfSlot } from './slots.ts'

defineOptions({ inheritAttrs: false })
defineProps<{ name: string }>()
</script>

<template>
  <component
    :is="entry.view"
    v-for="(entry, index) in entriesOfSlot(name)"
    :key="index"
    v-bind="$attrs"
  />
</template>
