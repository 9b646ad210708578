<script setup lang="ts" generic="Name extends string">
import type { VehicleField } from '../../../src-core/vehicle/vehicle.ts'
import UiNumber from '../../ui/UiNumber.vue'

defineProps<{
  title: string
  fields: Record<Name, VehicleField>
  values: Record<NoInfer<Name>, number>
  disabled: boolean
}>()
defineEmits<{ change: [change: Record<string, number>] }>()
</script>

<template>
  <section :aria-label="title">
    <h2>{{ title }}</h2>
    <div v-for="({ label, unit, min, max }, name) in fields" :key="name" class="row">
      <span class="dim">{{ label }}</span>
      <UiNumber
        :label="label"
        :value="values[name]"
        :unit="unit || ' '"
        :min="min"
        :max="max"
        :disabled="disabled"
        @change="$emit('change', { [name]: $event })"
      />
    </div>
    <slot />
  </section>
</template>

<style scoped>
section :deep(.unit) {
  width: 34px;
}
</style>
