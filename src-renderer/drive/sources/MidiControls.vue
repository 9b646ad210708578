<script setup lang="ts">
import { KeyboardMusic } from '@lucide/vue'
import { INPUT_NAMES, INPUTS } from '../../../src-core/vehicle/signals.ts'
import BarPopover from '../bar/BarPopover.vue'
import { useMidi } from '../midi.ts'
import MidiLearn from './MidiLearn.vue'

const midi = useMidi()
</script>

<template>
  <BarPopover label="Set up the faders" :icon="KeyboardMusic">
    <p class="dim">{{ midi.problem || 'Click the button beside a signal, then move a fader.' }}</p>
    <div v-for="signal in INPUT_NAMES" :key="signal" class="row">
      <span>{{ INPUTS[signal].label }}</span>
      <MidiLearn :target="{ kind: 'signal', signal }" :label="INPUTS[signal].label" is-large />
    </div>
  </BarPopover>
  <small class="dim truncate" :title="midi.problem">{{
    midi.problem ? 'No access to MIDI' : midi.devices.join(', ') || 'No MIDI device'
  }}</small>
</template>
