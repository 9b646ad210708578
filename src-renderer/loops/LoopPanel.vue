<script setup lang="ts">
import { Download, Headphones, Repeat, Square } from '@lucide/vue'
import { computed } from 'vue'
import { LOOP_LENGTH } from '../../src-core/loops/limits.ts'
import { useRecordings } from '../analyze/recordings.ts'
import { useSelection } from '../analyze/selection.ts'
import { stopWhenHidden, useAudition } from '../sms/audition.ts'
import UiButton from '../ui/UiButton.vue'
import UiSelect from '../ui/UiSelect.vue'
import UiSlider from '../ui/UiSlider.vue'
import { BITS_CHOICES, useRecordingLoop } from './recording-loop.ts'
import SeamPlot from './SeamPlot.vue'

const USUAL_LENGTH_S = 2

const store = useRecordingLoop()
const recordings = useRecordings()
const selection = useSelection()
const audition = useAudition()

const loop = computed(() => store.result?.loop)
const hasLength = computed({
  get: () => store.lengthS !== undefined,
  set: (isSet) => (store.lengthS = isSet ? USUAL_LENGTH_S : undefined),
})

stopWhenHidden(audition.stop)
</script>

<template>
  <div class="loop">
    <p class="dim">
      Cuts a click-free loop of whole engine cycles from the steadiest part of the
      {{ selection.range ? 'selection' : 'recording' }}.
    </p>
    <label class="row"><input v-model="hasLength" type="checkbox" />Aim for a length</label>
    <UiSlider
      v-if="store.lengthS !== undefined"
      label="Length"
      :value="store.lengthS"
      :range="LOOP_LENGTH"
      :initial="USUAL_LENGTH_S"
      @change="store.lengthS = $event"
    />
    <label v-if="(recordings.current?.channels ?? 1) > 1" class="row">
      <input v-model="store.allChannels" type="checkbox" />Keep every channel
    </label>
    <div class="row">
      <UiButton label="Cut loop" :icon="Repeat" :primary="!loop" @click="store.cut" />
      <UiButton
        v-if="loop"
        :label="audition.isPlaying ? 'Stop loop' : 'Hear loop'"
        :icon="audition.isPlaying ? Square : Headphones"
        @click="audition.isPlaying ? audition.stop() : store.play()"
      />
    </div>
    <template v-if="loop">
      <p v-for="warning in store.result?.warnings" :key="warning" class="warning" role="status">
        {{ warning }}
      </p>
      <SeamPlot :samples="loop.channels[0]" :sample-rate="loop.sampleRate" />
      <dl>
        <dt>Length</dt>
        <dd>{{ (loop.channels[0].length / loop.sampleRate).toFixed(3) }} s</dd>
        <dt>Cut from, with its fade</dt>
        <dd>{{ loop.startS.toFixed(2) }} to {{ loop.endS.toFixed(2) }} s</dd>
        <dt title="How alike the two cross-faded ends are. Noise has no match, and needs none.">
          Waveform match
        </dt>
        <dd>{{ Math.round(100 * loop.match) }} %</dd>
      </dl>
      <div class="row">
        <UiSelect v-model="store.bits" label="Format" hide-label :choices="BITS_CHOICES" />
        <UiButton label="Save loop" :icon="Download" primary @click="store.save" />
      </div>
    </template>
  </div>
</template>

<style scoped>
.loop {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 10px;
}
.row {
  display: flex;
  align-items: center;
  gap: 6px;
}
.warning {
  color: var(--accent);
  overflow-wrap: anywhere;
}
dl {
  display: grid;
  grid-template-columns: 1fr auto;
  gap: 4px;
}
dt {
  color: var(--dim);
}
dd {
  text-align: right;
}
</style>
