<script setup lang="ts">
import { Gauge } from '@lucide/vue'
import { computed, ref } from 'vue'
import type { RpmSource } from '../../src-core/api/engines.ts'
import { PULSES_RANGE, TOP_RPM } from '../../src-core/rpm/limits.ts'
import { useRecordings } from '../analyze/recordings.ts'
import UiButton from '../ui/UiButton.vue'
import UiSelect from '../ui/UiSelect.vue'
import { useEngineTrace } from './engine-trace.ts'
import NumberField from './NumberField.vue'

const SOURCES: Record<RpmSource['from'], string> = {
  sound: 'From the sound',
  steady: 'Steady, known RPM',
  pulses: 'Tachometer pulses',
  level: 'Tachometer level',
  csv: 'From a CSV',
}

const recordings = useRecordings()
const tracing = useEngineTrace()
const from = ref<RpmSource['from']>('sound')
const steadyRpm = ref(3000)
const channelNumber = ref(2)
const pulsesPerTurn = ref(1)
const isScaleKnown = ref(false)
const fullScaleRpm = ref(10_000)
const channels = computed(() => recordings.current?.channels ?? 1)

function find(): Promise<void> {
  const channel = Math.min(channelNumber.value, channels.value) - 1
  switch (from.value) {
    case 'sound':
      return tracing.find({ from: 'sound' })
    case 'steady':
      return tracing.find({ from: 'steady', rpm: steadyRpm.value })
    case 'pulses':
      return tracing.find({ from: 'pulses', channel, pulsesPerTurn: pulsesPerTurn.value })
    case 'level':
      return tracing.find({
        from: 'level',
        channel,
        fullScaleRpm: isScaleKnown.value ? fullScaleRpm.value : undefined,
      })
    case 'csv':
      return tracing.findInCsv()
  }
}
</script>

<template>
  <div class="row">
    <UiSelect v-model="from" label="RPM source" :choices="SOURCES" hide-label />
    <span class="spacer" />
    <UiButton
      :label="from === 'csv' ? 'Choose CSV' : 'Find RPM'"
      :icon="Gauge"
      :primary="!tracing.trace"
      :disabled="tracing.isBusy"
      @click="find"
    />
  </div>
  <NumberField
    v-if="from === 'steady'"
    v-model="steadyRpm"
    label="Steady speed"
    unit="rpm"
    :min="1"
    :max="TOP_RPM"
  />
  <NumberField
    v-if="from === 'pulses' || from === 'level'"
    label="Tachometer channel"
    :model-value="Math.min(channelNumber, channels)"
    :min="1"
    :max="channels"
    whole
    @update:model-value="channelNumber = $event"
  />
  <NumberField
    v-if="from === 'pulses'"
    v-model="pulsesPerTurn"
    label="Pulses in a turn"
    :min="PULSES_RANGE[0]"
    :max="PULSES_RANGE[1]"
  />
  <template v-if="from === 'level'">
    <label class="row dim" title="Otherwise the scale is found from the sound"
      ><input v-model="isScaleKnown" type="checkbox" />The scale is known</label
    >
    <NumberField
      v-if="isScaleKnown"
      v-model="fullScaleRpm"
      label="At full scale"
      unit="rpm"
      :min="1"
      :max="1e7"
    />
  </template>
</template>
