<script setup lang="ts">
import { Download, Headphones, Square } from '@lucide/vue'
import type { ListeningPart } from '../../src-core/api/sms.ts'
import UiButton from '../ui/UiButton.vue'
import { stopWhenHidden } from './audition.ts'
import { usePartListening } from './listening.ts'

const LABELS: Record<ListeningPart, string> = {
  original: 'Original',
  resynthesis: 'Resynthesis',
  sines: 'Sines',
  residual: 'Residual',
  stochastic: 'Stochastic',
}

const listening = usePartListening()

stopWhenHidden(listening.stop)
</script>

<template>
  <section aria-label="Listen" :aria-busy="listening.isBusy">
    <div class="row">
      <h2 class="spacer">Listen</h2>
      <UiButton
        :label="listening.isOn ? 'Stop parts' : 'Hear parts'"
        :icon="listening.isOn ? Square : Headphones"
        @click="listening.isOn ? listening.stop() : listening.hear(listening.part)"
      />
      <UiButton label="Save this part as WAV" :icon="Download" icon-only @click="listening.save" />
    </div>
    <div class="parts">
      <UiButton
        v-for="(label, part) in LABELS"
        :key="part"
        :label="label"
        :pressed="listening.part === part"
        @click="listening.hear(part)"
      />
    </div>
  </section>
</template>

<style scoped>
.parts {
  display: grid;
  grid-template-columns: repeat(6, 1fr);
  gap: 4px;
}
.parts > * {
  grid-column: span 2;
}
.parts > :nth-child(-n + 2) {
  grid-column: span 3;
}
</style>
