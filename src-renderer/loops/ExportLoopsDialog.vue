<script setup lang="ts">
import { AXES } from '../../src-core/loops/batch-plan.ts'
import { LOOP_LENGTH } from '../../src-core/loops/limits.ts'
import { INPUTS } from '../../src-core/vehicle/signals.ts'
import UiButton from '../ui/UiButton.vue'
import UiDialog from '../ui/UiDialog.vue'
import UiSelect from '../ui/UiSelect.vue'
import UiSlider from '../ui/UiSlider.vue'
import { useLoopBatch } from './loop-batch.ts'
import { BITS_CHOICES } from './recording-loop.ts'

const RATES = { 22050: '22.05 kHz', 44100: '44.1 kHz', 48000: '48 kHz', 96000: '96 kHz' }
const BUSES = { exterior: 'Exterior', interior: 'Interior' }

const emit = defineEmits<{ close: [] }>()
const batch = useLoopBatch()

async function save(): Promise<void> {
  emit('close')
  await batch.save()
}
</script>

<template>
  <UiDialog title="Export loops" :width="480" @close="emit('close')">
    <div class="form">
      <p class="dim">
        A WAV with loop points for each combination. List the values, or give a range as
        first:last:step.
      </p>
      <label v-for="axis in AXES" :key="axis">
        <span class="dim">{{ INPUTS[axis].label }}</span>
        <input
          v-model="batch.lists[axis]"
          :aria-label="INPUTS[axis].label"
          placeholder="The patch’s default"
        />
        <span class="dim">{{ INPUTS[axis].unit }}</span>
      </label>
      <UiSlider
        label="Length"
        :value="batch.form.lengthS"
        :range="LOOP_LENGTH"
        :initial="2"
        @change="batch.form.lengthS = $event"
      />
      <UiSelect v-model="batch.form.bus" label="Bus" :choices="BUSES" />
      <UiSelect v-model="batch.form.sampleRate" label="Sample rate" :choices="RATES" />
      <UiSelect v-model="batch.form.bits" label="Format" :choices="BITS_CHOICES" />
      <p role="status" :class="{ bad: !batch.checked.plan }">{{ batch.checked.summary }}</p>
    </div>
    <template #actions>
      <UiButton label="Cancel" @click="emit('close')" />
      <UiButton label="Export" primary :disabled="!batch.checked.plan" @click="save" />
    </template>
  </UiDialog>
</template>

<style scoped>
.form {
  display: grid;
  gap: 8px;
}
label:has(> input) {
  display: grid;
  grid-template-columns: 64px 1fr 32px;
  align-items: center;
  gap: 8px;
}
.bad {
  color: var(--bad);
}
</style>
