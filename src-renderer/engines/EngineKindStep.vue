<script setup lang="ts">
import { computed } from 'vue'
import { BASE_ORDER_RANGE, MAX_CYLINDERS } from '../../src-core/rpm/limits.ts'
import UiSelect from '../ui/UiSelect.vue'
import { useEngineTrace } from './engine-trace.ts'
import NumberField from './NumberField.vue'

const MACHINES = { four: 'Four-stroke', two: 'Two-stroke', motor: 'Motor or turbine' }

const tracing = useEngineTrace()
const piston = computed(() => ('cylinders' in tracing.kind ? tracing.kind : undefined))
const machine = computed<keyof typeof MACHINES>({
  get: () => (!piston.value ? 'motor' : piston.value.strokes === 2 ? 'two' : 'four'),
  set(choice) {
    const cylinders = piston.value?.cylinders ?? 4
    tracing.kind =
      choice === 'motor' ? { baseOrder: 1 } : { cylinders, strokes: choice === 'two' ? 2 : 4 }
  },
})

function setCylinders(cylinders: number): void {
  tracing.kind = { cylinders, strokes: piston.value?.strokes ?? 4 }
}
</script>

<template>
  <div class="row">
    <UiSelect v-model="machine" label="Machine" :choices="MACHINES" hide-label />
    <span class="spacer" />
    <NumberField
      v-if="'cylinders' in tracing.kind"
      label="Cylinders"
      :model-value="tracing.kind.cylinders"
      :min="1"
      :max="MAX_CYLINDERS"
      whole
      @update:model-value="setCylinders"
    />
    <NumberField
      v-else
      label="Base order"
      title="The lowest tone, as a multiple of the shaft’s speed"
      :model-value="tracing.kind.baseOrder"
      :min="BASE_ORDER_RANGE[0]"
      :max="BASE_ORDER_RANGE[1]"
      @update:model-value="tracing.kind = { baseOrder: $event }"
    />
  </div>
</template>
