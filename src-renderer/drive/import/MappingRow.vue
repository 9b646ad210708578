<script setup lang="ts">
import { computed } from 'vue'
import type { MappedName } from '../../../src-core/vehicle/logs/log.ts'
import { findNamed, NO_CHANNEL, splitSource } from '../../../src-core/vehicle/logs/map.ts'
import type { LogPreview } from '../../../src-core/vehicle/logs/preview.ts'
import { UNITS } from '../../../src-core/vehicle/logs/units.ts'
import { INPUTS } from '../../../src-core/vehicle/signals.ts'

const ROW_STEPS = [
  '1ms',
  '2ms',
  '4ms',
  '5ms',
  '10ms',
  '20ms',
  '50ms',
  '100ms',
  '200ms',
  '500ms',
  '1s',
]

const props = defineProps<{ name: MappedName; preview: LogPreview }>()
const emit = defineEmits<{ change: [source: string] }>()

const isTime = computed(() => props.name === 'time')
const label = computed(() => (props.name === 'time' ? 'Time' : INPUTS[props.name].label))
const choices = computed(() => (isTime.value ? props.preview.clocks : props.preview.channels))
const question = computed(() => props.preview.questions[props.name])
const chosen = computed(() => {
  const source =
    props.preview.mapping[props.name] ??
    props.preview.map[props.name] ??
    (question.value ? '' : NO_CHANNEL)
  const { name, unit = '' } = splitSource(props.name, source)
  const [listed] = findNamed(
    choices.value.map((choice) => ({ name: choice })),
    name,
  )
  return { name: listed?.name ?? name, unit, isColumn: listed !== undefined }
})

function valueOf({ target }: Event): string {
  return (target as HTMLSelectElement).value
}
</script>

<template>
  <span class="dim">{{ label }}</span>
  <select
    :value="chosen.name"
    :aria-label="`${label} column`"
    :aria-invalid="question !== undefined"
    @change="emit('change', valueOf($event))"
  >
    <option v-if="chosen.name === ''" value="" disabled>Choose…</option>
    <option v-if="!isTime" :value="NO_CHANNEL">
      {{ preview.result?.derived.some((other) => other === name) ? 'Derived' : 'None' }}
    </option>
    <option v-for="choice in choices" :key="choice" :value="choice">
      {{ /^\d+$/.test(choice) ? `Column ${choice}` : choice }}
    </option>
    <option v-for="step in isTime ? ROW_STEPS : []" :key="step" :value="step">
      A row every {{ step.replace(/\d+/, '$& ') }}
    </option>
  </select>
  <select
    v-if="UNITS[name] && chosen.isColumn"
    :value="chosen.unit"
    :aria-label="`${label} unit`"
    @change="emit('change', `${chosen.name}:${valueOf($event)}`)"
  >
    <option v-if="chosen.unit === ''" value="" disabled>
      {{ question ? 'Unit…' : 'Auto' }}
    </option>
    <option v-for="(_, unit) in UNITS[name]" :key="unit" :value="unit">{{ unit }}</option>
  </select>
  <span v-else />
</template>

<style scoped>
select {
  width: 100%;
  text-overflow: ellipsis;
}
select[aria-invalid='true'] {
  border-color: var(--bad);
}
</style>
