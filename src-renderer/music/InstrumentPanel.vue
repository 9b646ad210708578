<script setup lang="ts">
import { Piano, Workflow } from '@lucide/vue'
import { ref, shallowRef, watch } from 'vue'
import { formatNote } from '../../src-core/analysis/axis-labels.ts'
import type { MadeInstrument } from '../../src-core/api/music.ts'
import { MAX_TONE_PARTIALS, USUAL_PARTIALS } from '../../src-core/music/timbre.ts'
import { useRecordings } from '../analyze/recordings.ts'
import { useSelection } from '../analyze/selection.ts'
import { usePatchFiles } from '../design/patch-files.ts'
import { api } from '../main-process/api.ts'
import { useNotices } from '../shell/notices.ts'
import UiButton from '../ui/UiButton.vue'
import UiSlider from '../ui/UiSlider.vue'
import TimbrePlot from './TimbrePlot.vue'

const [recordings, selection] = [useRecordings(), useSelection()]
const maxPartials = ref(USUAL_PARTIALS)
const made = shallowRef<MadeInstrument>()

async function make(): Promise<void> {
  const { sound } = recordings
  if (!sound) return
  const { startS, endS } = selection.range ?? {}
  const input = { sound, range: { startS, endS }, maxPartials: maxPartials.value }
  const result = await useNotices().track('Measuring the note', (task) =>
    api.music.makeInstrument(input, task),
  )
  if (sound === recordings.sound) made.value = result
}

watch(
  [() => recordings.sound?.recording, () => recordings.sound?.channel],
  () => (made.value = undefined),
)
</script>

<template>
  <div class="instrument">
    <p class="dim">
      Measures the pitch, partials and decay of the first note in the
      {{ selection.range ? 'selection' : 'recording' }}, and builds an instrument for chimes.
    </p>
    <UiSlider
      label="Most partials"
      :value="maxPartials"
      :range="{ min: 1, max: MAX_TONE_PARTIALS, unit: '' }"
      :initial="USUAL_PARTIALS"
      @change="maxPartials = Math.round($event)"
    />
    <UiButton label="Make instrument" :icon="Piano" :primary="!made" @click="make" />
    <template v-if="made">
      <p v-for="warning in made.warnings" :key="warning" class="warning" role="status">
        {{ warning }}
      </p>
      <TimbrePlot :timbre="made.timbre" />
      <p>
        {{ formatNote(made.timbre.referenceHz) }}, {{ made.timbre.referenceHz.toFixed(1) }} Hz:
        {{ made.timbre.partials.length }} {{ made.isHarmonic ? 'harmonics' : 'partials' }} that
        {{ made.isSustained ? 'hold while the key is down' : 'die away' }}.
      </p>
      <UiButton
        label="Open in Design"
        :icon="Workflow"
        primary
        @click="usePatchFiles().open(made.patch)"
      />
    </template>
  </div>
</template>

<style scoped>
.instrument {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 10px;
}
.warning {
  color: var(--accent);
}
</style>
