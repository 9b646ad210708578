<script setup lang="ts">
import { entriesOfSlot } from './slots.ts'

defineOptions({ inheritAttrs: false })
defineProps<{ name: string }>()
</script>

<template>
  <component
    :is="entry.view"
    v-for="entry in entriesOfSlot(name)"
    :key="entry.order"
    v-bind="$attrs"
  />
</template>
