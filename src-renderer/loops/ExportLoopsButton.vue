<script setup lang="ts">
import { Repeat } from '@lucide/vue'
import { ref } from 'vue'
import UiButton from '../ui/UiButton.vue'
import ExportLoopsDialog from './ExportLoopsDialog.vue'

const isOpen = ref(false)
</script>

<template>
  <UiButton label="Export loops" :icon="Repeat" icon-only @click="isOpen = true" />
  <ExportLoopsDialog v-if="isOpen" @close="isOpen = false" />
</template>
