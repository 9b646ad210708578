<script setup lang="ts">
import UiNumber from '../ui/UiNumber.vue'

defineProps<{ label: string; unit?: string; min: number; max: number; whole?: boolean }>()

const value = defineModel<number>({ required: true })
</script>

<template>
  <div class="field">
    <span class="dim">{{ label }}</span>
    <UiNumber
      :label="label"
      :value="value"
      :unit="unit ?? ''"
      :min="min"
      :max="max"
      @change="value = whole ? Math.round($event) : $event"
    />
  </div>
</template>

<style scoped>
.field {
  display: flex;
  align-items: center;
  justify-content: space-between;
  gap: 8px;
  white-space: nowrap;
}
.field :deep(input) {
  width: 57px;
  min-height: 26px;
  margin-right: 2px;
  padding: 0 6px;
  border-color: var(--line);
  background: var(--well);
}
</style>
