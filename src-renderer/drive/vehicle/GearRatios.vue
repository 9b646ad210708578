<script setup lang="ts">
import { Minus, Plus } from '@lucide/vue'
import { MAX_GEARS } from '../../../src-core/vehicle/vehicle.ts'
import UiButton from '../../ui/UiButton.vue'
import UiNumber from '../../ui/UiNumber.vue'

const NEXT_GEAR = 0.85

const props = defineProps<{ ratios: number[]; disabled: boolean }>()
const emit = defineEmits<{ change: [ratios: number[]] }>()

function add(): void {
  emit('change', [
    ...props.ratios,
    Number((NEXT_GEAR * props.ratios[props.ratios.length - 1]).toFixed(2)),
  ])
}
</script>

<template>
  <div v-for="(ratio, index) in ratios" :key="index" class="row">
    <span class="dim">Gear {{ index + 1 }}</span>
    <UiNumber
      :label="`Gear ${index + 1} ratio`"
      :value="ratio"
      unit=": 1"
      :min="0.1"
      :max="30"
      :disabled="disabled"
      @change="emit('change', ratios.with(index, $event))"
    />
  </div>
  <div v-if="!disabled">
    <UiButton
      label="Remove the top gear"
      :icon="Minus"
      icon-only
      :disabled="ratios.length === 1"
      @click="emit('change', ratios.slice(0, -1))"
    />
    <UiButton
      label="Add a gear"
      :icon="Plus"
      icon-only
      :disabled="ratios.length === MAX_GEARS"
      @click="add"
    />
  </div>
</template>
