<script setup lang="ts">
import { computed } from 'vue'
import { INPUTS, type InputName } from '../../../src-core/vehicle/signals.ts'
import { usePatch } from '../../design/patch.ts'
import UiSlider from '../../ui/UiSlider.vue'
import { useControls } from '../controls.ts'

const props = defineProps<{ name: InputName; isGauge?: boolean }>()
const emit = defineEmits<{ change: [name: InputName, value: number] }>()

const [controls, editor] = [useControls(), usePatch()]
const input = computed(() => INPUTS[props.name])
const value = computed(
  () => controls.signals[props.name] ?? editor.patch.defaults[props.name] ?? input.value.initial,
)

/** An arrow key moves a slider by a hundredth, which must still reach the next gear. */
function change(wanted: number): void {
  if (input.value.smoothingS > 0) return emit('change', props.name, wanted)
  const isNudge = Math.abs(wanted - value.value) < 0.1
  emit(
    'change',
    props.name,
    isNudge ? value.value + Math.sign(wanted - value.value) : Math.round(wanted),
  )
}
</script>

<template>
  <UiSlider
    :class="{ gauge: isGauge }"
    :label="input.label"
    :value="isGauge ? Math.round(value) : value"
    :range="{ min: input.usual[0], max: Math.max(input.usual[1], value), unit: input.unit }"
    :initial="input.initial"
    @change="change"
  />
</template>

<style scoped>
.slider.gauge {
  --fill: var(--control);
}
.slider.gauge:not(:hover, :focus-within) :deep(.track::after) {
  opacity: 0;
}
.slider :deep(input) {
  width: 44px;
}
.slider :deep(.head) {
  gap: 0;
}
</style>
