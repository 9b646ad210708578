<script setup lang="ts">
import { Crosshair, Download, Magnet, Undo2 } from '@lucide/vue'
import { computed, ref, watch } from 'vue'
import { firingOrder } from '../../src-core/rpm/engine-kind.ts'
import { TOP_RPM } from '../../src-core/rpm/limits.ts'
import { rpmRange } from '../../src-core/rpm/trace.ts'
import UiButton from '../ui/UiButton.vue'
import { useEngineTrace } from './engine-trace.ts'
import NumberField from './NumberField.vue'

const tracing = useEngineTrace()
const order = ref(firingOrder(tracing.kind))
const known = ref({ timeS: 0, rpm: 1000 })

const summary = computed(() => {
  if (!tracing.trace) return ''
  const [low, high] = rpmRange(tracing.trace).map(Math.round)
  const unsureS = tracing.trace.unsure.reduce((sum, [startS, endS]) => sum + endS - startS, 0)
  return `${low} to ${high} rpm${unsureS >= 0.05 ? `, unsure for ${unsureS.toFixed(1)} s` : ''}`
})

watch(
  () => firingOrder(tracing.kind),
  (firing) => (order.value = firing),
)
watch(order, () => (tracing.pickedOrder &&= order.value))
</script>

<template>
  <div v-if="tracing.trace" class="row">
    <span class="spacer" role="status">{{ summary }}</span>
    <UiButton
      label="Undo the last change to the trace"
      :icon="Undo2"
      icon-only
      :disabled="!tracing.canUndo"
      @click="tracing.undo"
    />
    <UiButton label="Save the trace as CSV" :icon="Download" icon-only @click="tracing.saveCsv" />
  </div>
  <details>
    <summary>{{ tracing.trace ? 'Correct the trace' : 'Point it out by hand' }}</summary>
    <template v-if="tracing.trace">
      <p class="dim">
        The bright line should lie on order {{ firingOrder(tracing.kind) }}. Drag it where it
        strays; hold Shift for a short pull.
      </p>
      <div class="row even">
        <UiButton label="Halve" @click="tracing.scale(0.5)" />
        <UiButton label="Double" @click="tracing.scale(2)" />
        <UiButton
          label="Snap"
          :icon="Magnet"
          title="Moves the trace onto the harmonics within 5 % of it"
          :disabled="tracing.isBusy"
          @click="tracing.find({ from: 'sound', guide: tracing.trace })"
        />
      </div>
    </template>
    <div class="row">
      <NumberField v-model="order" label="Order" :min="0.1" :max="1000" />
      <span class="spacer" />
      <UiButton
        label="Click a harmonic"
        :icon="Crosshair"
        :pressed="tracing.pickedOrder !== undefined"
        :disabled="tracing.isBusy"
        @click="tracing.pickedOrder = tracing.pickedOrder ? undefined : order"
      />
    </div>
    <p v-if="tracing.pickedOrder" class="dim">
      Click the line of order {{ tracing.pickedOrder }} in the spectrogram, where it is clearest.
    </p>
    <div class="row">
      <NumberField v-model="known.timeS" label="At" unit="s" :min="0" :max="tracing.seconds" />
      <NumberField v-model="known.rpm" label="Speed" unit="rpm" :min="1" :max="TOP_RPM" />
      <span class="spacer" />
      <UiButton
        label="Pin"
        title="Finds the RPM again, through this point"
        :disabled="tracing.isBusy"
        @click="tracing.pin({ ...known })"
      />
    </div>
  </details>
</template>
