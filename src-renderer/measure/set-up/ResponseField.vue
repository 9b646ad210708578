<script setup lang="ts">
import { FolderOpen, X } from '@lucide/vue'
import { computed } from 'vue'
import UiButton from '../../ui/UiButton.vue'
import { useSetUp } from './set-up.ts'

const props = defineProps<{ part: 'loudspeaker' | 'cabin'; label: string }>()

const setUp = useSetUp()
const name = computed(() => setUp.path[props.part]?.name)
</script>

<template>
  <div class="response">
    <span class="dim">{{ label }}</span>
    <span
      class="truncate name"
      :title="name ?? 'Load a CSV of Hz and dB, or an impulse response'"
      >{{ name ?? 'Flat' }}</span
    >
    <UiButton
      v-if="name"
      :label="`Remove the ${part} response`"
      :icon="X"
      icon-only
      @click="setUp.changePath({ [part]: undefined })"
    />
    <UiButton
      :label="`Load a ${part} response`"
      :icon="FolderOpen"
      icon-only
      @click="setUp.chooseResponse(part)"
    />
  </div>
</template>

<style scoped>
.response {
  display: flex;
  align-items: center;
  gap: 4px;
}
.name {
  flex: 1;
  text-align: right;
}
</style>
