<script setup lang="ts">
import { computed } from 'vue'
import { SMS_LIMITS } from '../../src-core/sms/limits.ts'
import { useRecordings } from '../analyze/recordings.ts'
import UiSelect from '../ui/UiSelect.vue'
import UiSlider from '../ui/UiSlider.vue'
import { useSpectralModel } from './spectral-model.ts'

const model = useSpectralModel()
const recordings = useRecordings()

const choices = computed<Record<string, string>>(() => ({
  '': 'Nothing',
  ...Object.fromEntries(recordings.list.map(({ id, name }) => [id, name])),
}))
const other = computed({
  get: () => model.morphWith?.recording ?? '',
  set: (recording) => (model.morphWith = recording ? { recording, channel: 0 } : undefined),
})
</script>

<template>
  <section aria-label="Transform">
    <h2>Transform</h2>
    <UiSlider
      label="Transpose"
      :value="model.changes.transposeSt"
      :range="SMS_LIMITS.transposeSt"
      :initial="0"
      @change="model.changes.transposeSt = $event"
    />
    <UiSlider
      label="Stretch"
      :value="model.changes.stretch"
      :range="SMS_LIMITS.stretch"
      :initial="1"
      @change="model.changes.stretch = $event"
    />
    <UiSelect v-model="other" label="Morph with" :choices="choices" />
    <UiSlider
      v-if="other"
      label="Morph"
      :value="model.changes.morphPct"
      :range="SMS_LIMITS.morphPct"
      :initial="50"
      @change="model.changes.morphPct = $event"
    />
  </section>
</template>
