<script setup lang="ts">
import { TriangleAlert, X } from '@lucide/vue'
import UiButton from '../ui/UiButton.vue'

defineProps<{ warnings: readonly string[] }>()
defineEmits<{ close: [] }>()
</script>

<template>
  <div class="warnings" role="status" aria-label="Warnings">
    <TriangleAlert :size="15" class="sign" />
    <p class="spacer">{{ warnings.join(' ') }}</p>
    <UiButton label="Hide the warnings" :icon="X" icon-only @click="$emit('close')" />
  </div>
</template>

<style scoped>
.warnings {
  display: flex;
  flex: none;
  align-items: center;
  gap: 8px;
  padding: 2px 12px 2px 18px;
  background: var(--accent-wash);
  font-size: 12px;
}
.sign {
  flex: none;
  color: var(--accent);
}
</style>
