<script setup lang="ts">
import { Radio } from '@lucide/vue'
import { computed } from 'vue'
import UiNumber from '../../ui/UiNumber.vue'
import UiSelect from '../../ui/UiSelect.vue'
import BarPopover from '../bar/BarPopover.vue'
import { useControls } from '../controls.ts'
import { useOsc } from '../osc.ts'

const SENDERS = { local: '127.0.0.1 only', network: 'The whole network' }

const [controls, osc] = [useControls(), useOsc()]
const settings = computed(() => controls.settings.osc)
</script>

<template>
  <BarPopover label="Set up OSC" :icon="Radio">
    <p class="dim">
      Send one number to /revsmith/speed (km/h), /revsmith/throttle (%), /revsmith/rpm or any other
      signal, over UDP.
    </p>
    <div class="row">
      <span class="dim">Port</span>
      <UiNumber
        label="Port"
        :value="settings.port"
        unit=""
        :min="1024"
        :max="65535"
        @change="controls.configure({ osc: { ...settings, port: Math.round($event) } })"
      />
    </div>
    <UiSelect
      label="Accept from"
      :choices="SENDERS"
      :model-value="settings.fromNetwork ? 'network' : 'local'"
      @update:model-value="
        controls.configure({ osc: { ...settings, fromNetwork: $event === 'network' } })
      "
    />
  </BarPopover>
  <small class="dim" role="status" aria-label="OSC"
    >{{ osc.state }}<br />UDP port {{ settings.port }}</small
  >
</template>
