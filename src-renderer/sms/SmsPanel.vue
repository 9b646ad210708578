<script setup lang="ts">
import { ChartNoAxesColumn, Waves } from '@lucide/vue'
import { useSelection } from '../analyze/selection.ts'
import UiButton from '../ui/UiButton.vue'
import SmsChanges from './SmsChanges.vue'
import SmsListen from './SmsListen.vue'
import SmsSettings from './SmsSettings.vue'
import { useSpectralModel } from './spectral-model.ts'
import TrackList from './TrackList.vue'

const model = useSpectralModel()
const selection = useSelection()
</script>

<template>
  <div class="sms">
    <p v-if="!model.analysis" class="dim">
      Spectral modelling splits a sound into sines and noise. Hear each alone, silence a tone,
      change pitch or length, or turn a steady machine into a partial bank.
    </p>
    <div class="row">
      <UiButton
        :label="selection.range ? 'Model selection' : 'Model recording'"
        :icon="Waves"
        :primary="!model.analysis"
        @click="model.analyse"
      />
      <UiButton
        v-if="model.analysis"
        label="Partial bank"
        :icon="ChartNoAxesColumn"
        primary
        title="Opens the steadiest stretch in Design, as editable partials plus shaped noise"
        @click="model.makePartials"
      />
    </div>
    <SmsSettings />
    <template v-if="model.analysis">
      <SmsListen />
      <SmsChanges />
      <TrackList :lines="model.analysis.lines" />
    </template>
  </div>
</template>

<style scoped>
.sms {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 14px;
}
.sms :deep(section) {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 6px;
}
.sms :deep(.row) {
  display: flex;
  align-items: center;
  gap: 6px;
}
</style>
