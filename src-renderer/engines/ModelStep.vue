<script setup lang="ts">
import { AudioLines, Grip } from '@lucide/vue'
import { computed } from 'vue'
import { harmonicCount, MAX_ORDERS } from '../../src-core/models/order-map.ts'
import { cycleOf } from '../../src-core/rpm/engine-kind.ts'
import { HIGHEST_ORDER } from '../../src-core/rpm/limits.ts'
import UiButton from '../ui/UiButton.vue'
import UiSelect from '../ui/UiSelect.vue'
import { useEngineModel } from './engine-model.ts'
import { keyOf, useEngineTrace } from './engine-trace.ts'
import NumberField from './NumberField.vue'

const LOADS = { auto: 'Off while RPM falls', on: 'On load', off: 'Off load' }

const tracing = useEngineTrace()
const model = useEngineModel()
const turns = computed(() => cycleOf(tracing.kind).turns)
const load = computed<keyof typeof LOADS>({
  get: () => tracing.load ?? 'auto',
  set(choice) {
    tracing.load = choice === 'auto' ? undefined : choice
    void tracing.save()
  },
})
</script>

<template>
  <div class="row even">
    <UiButton
      label="Orders"
      :icon="AudioLines"
      title="Sines and noise on a map that you can paint: small, and smooth at any RPM"
      :primary="!model.built"
      :pressed="model.built?.type === 'orders'"
      :disabled="model.isBusy"
      @click="model.build('orders')"
    />
    <UiButton
      label="Grains"
      :icon="Grip"
      title="Recorded cycles, played in step with the crank: keeps the rasp"
      :primary="!model.built"
      :pressed="model.built?.type === 'grains'"
      :disabled="model.isBusy"
      @click="model.build('grains')"
    />
  </div>
  <details>
    <summary>Load, orders and more recordings</summary>
    <UiSelect v-model="load" label="This recording’s load" :choices="LOADS" />
    <NumberField
      label="Highest order"
      :model-value="harmonicCount(tracing.kind, model.maxOrder) / turns"
      :min="1 / turns"
      :max="Math.min(HIGHEST_ORDER, MAX_ORDERS / turns)"
      @update:model-value="model.maxOrder = $event"
    />
    <p class="dim">
      {{
        model.others.length > 0
          ? 'Join other recordings of this engine:'
          : 'To join steady or off-load recordings, find the RPM of each as the same kind of engine. They are then listed here.'
      }}
    </p>
    <label v-for="other in model.others" :key="keyOf(other.sound)" class="row">
      <input v-model="model.joinedKeys" type="checkbox" :value="keyOf(other.sound)" />
      <span class="spacer truncate" :title="other.name">{{ other.name }}</span>
      <span class="tag"
        >{{ other.lowRpm }}–{{ other.highRpm }} rpm{{ other.load === 'off' ? ', off' : '' }}</span
      >
    </label>
  </details>
</template>
