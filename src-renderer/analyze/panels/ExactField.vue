<script setup lang="ts">
import { ref } from 'vue'
import { clamp, parseTyped } from '../../../src-core/quantity.ts'

const props = defineProps<{
  label: string
  value?: number
  unit: string
  decimals: number
  min: number
  max: number
}>()
const emit = defineEmits<{ change: [value: number] }>()

/** What is being typed. Until then the field follows the value. */
const draft = ref<string>()

/** A time may be typed as a clock shows it, as in 1:05.5. */
function commit(): void {
  const parts = draft.value?.split(':').map((part) => parseTyped(part) ?? NaN)
  const typed = parts?.reduce((sum, part) => 60 * sum + part) ?? NaN
  draft.value = undefined
  if (!Number.isNaN(typed)) emit('change', clamp(typed, props.min, props.max))
}
</script>

<template>
  <label>
    <span class="dim">{{ label }}</span>
    <input
      :value="draft ?? value?.toFixed(decimals)"
      :aria-label="`${label} value`"
      inputmode="decimal"
      @focus="($event.target as HTMLInputElement).select()"
      @input="draft = ($event.target as HTMLInputElement).value"
      @blur="commit"
      @keydown.enter="($event.target as HTMLInputElement).blur()"
    />
    <small class="dim">{{ unit }}</small>
  </label>
</template>

<style scoped>
label {
  display: grid;
  grid-template-columns: 40px minmax(0, 1fr) 16px;
  align-items: baseline;
  gap: 4px;
}
input {
  text-align: right;
}
</style>
