<script setup lang="ts" generic="Name extends string">
import { computed } from 'vue'
import type { VehicleField } from '../../../src-core/vehicle/vehicle.ts'
import UiNumber from '../../ui/UiNumber.vue'

const props = defineProps<{
  title: string
  fields: Record<Name, VehicleField>
  values: Record<NoInfer<Name>, number>
  disabled: boolean
}>()
defineEmits<{ change: [change: Record<string, number>] }>()

const rows = computed(() =>
  (Object.keys(props.fields) as Name[]).map((name) => ({
    ...props.fields[name],
    name,
    value: props.values[name],
  })),
)
</script>

<template>
  <section :aria-label="title">
    <h2>{{ title }}</h2>
    <div v-for="{ name, label, value, unit, min, max } in rows" :key="name" class="row">
      <span class="dim">{{ label }}</span>
      <UiNumber
        :label="label"
        :value="value"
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
