<script setup lang="ts">
import { computed, ref } from 'vue'
import { clamp, formatNumber, parseTyped } from '../../src-core/quantity.ts'

const props = defineProps<{
  label: string
  value: number
  unit: string
  min: number
  max: number
  disabled?: boolean
  /** Shown in place of the maximum, where that stands for no limit. */
  maxText?: string
}>()
const emit = defineEmits<{ change: [value: number] }>()

/** What is being typed. Until then the field follows the value. */
const draft = ref<string>()
const word = computed(() => (props.value >= props.max ? props.maxText : undefined))

function commit(): void {
  const typed = parseTyped(draft.value ?? '')
  draft.value = undefined
  if (typed !== undefined) emit('change', clamp(typed, props.min, props.max))
}

function leave(event: KeyboardEvent): void {
  if (event.key === 'Escape') draft.value = undefined
  const input = event.target as HTMLInputElement
  input.blur()
}
</script>

<template>
  <span class="number">
    <input
      :value="draft ?? word ?? formatNumber(value)"
      :aria-label="`${label} value`"
      :disabled="disabled"
      inputmode="decimal"
      @focus="($event.target as HTMLInputElement).select()"
      @input="draft = ($event.target as HTMLInputElement).value"
      @blur="commit"
      @keydown.enter.esc="leave"
    />
    <span v-if="unit" class="unit">{{ word ? '' : unit }}</span>
  </span>
</template>

<style scoped>
.number {
  display: inline-flex;
  flex: none;
  align-items: baseline;
  gap: 1px;
}
input {
  width: 54px;
  min-height: 20px;
  padding: 0 3px;
  border-color: transparent;
  background: none;
  font-weight: 500;
  text-align: right;
}
input:hover:enabled,
input:focus {
  border-color: var(--line-strong);
  background: var(--well);
}
input:disabled {
  color: var(--control);
}
.unit {
  min-width: 17px;
  color: var(--dim);
  font-size: 11px;
}
</style>
