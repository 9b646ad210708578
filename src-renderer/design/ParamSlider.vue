<script setup lang="ts">
import { computed, shallowRef } from 'vue'
import type { ParamDeclaration } from '../../src-core/nodes/declaration.ts'
import { usefulRange } from '../../src-core/nodes/useful-range.ts'
import type { Quantity } from '../../src-core/quantity.ts'
import { followPointer } from '../ui/gesture.ts'
import UiSlider from '../ui/UiSlider.vue'

/** A parameter that has no range of its own drags over one that suits its value, and takes any typed value. */
const props = defineProps<{
  label: string
  param: ParamDeclaration
  value: number
  driven: boolean
  /** Other values that the range must have room for. */
  beside?: readonly number[]
}>()
defineEmits<{ change: [value: number, gesture?: string] }>()

const held = shallowRef<Quantity>()
const suited = computed(() => usefulRange(props.param, [props.value, ...(props.beside ?? [])]))

function holdForDrag(event: PointerEvent): void {
  if (!(event.target as Element).matches('[role=slider]')) return
  held.value = suited.value
  followPointer(
    event,
    () => undefined,
    () => (held.value = undefined),
  )
}
</script>

<template>
  <UiSlider
    :label="label"
    :value="value"
    :range="held ?? suited"
    :initial="param.initial"
    :driven="driven"
    @change="(next, gesture) => $emit('change', next, gesture)"
    @pointerdown.capture="holdForDrag"
    @input="($event.target as Element).matches('input') && (held = param)"
    @focusout="held === param && (held = undefined)"
  >
    <slot />
  </UiSlider>
</template>
