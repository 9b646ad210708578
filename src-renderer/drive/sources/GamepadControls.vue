<script setup lang="ts">
import { Gamepad2 } from '@lucide/vue'
import { PAD_CONTROLS, type PadControl } from '../../../src-core/vehicle/control-settings.ts'
import { INPUTS } from '../../../src-core/vehicle/signals.ts'
import UiButton from '../../ui/UiButton.vue'
import BarPopover from '../bar/BarPopover.vue'
import { useControls } from '../controls.ts'
import { usePads } from '../pads.ts'
import GearSelector from './GearSelector.vue'

const STANDARD = { throttle: 'Right trigger', brake: 'Left trigger', steering: 'Left stick' }

const [controls, pads] = [useControls(), usePads()]

function describe(control: PadControl): string {
  if (pads.learning === control)
    return control === 'steering' ? 'Turn right, then centre' : 'Press fully, then let go'
  const binding = controls.settings.pads[control]
  return binding
    ? `${binding.kind === 'axes' ? 'Axis' : 'Button'} ${binding.index + 1}`
    : STANDARD[control]
}
</script>

<template>
  <GearSelector />
  <BarPopover label="Set up the gamepad" :icon="Gamepad2">
    <p class="dim" role="status">
      {{ pads.names || 'Plug in a gamepad or pedals, and press any button.' }}
    </p>
    <div v-for="control in PAD_CONTROLS" :key="control" class="row">
      <span class="spacer">{{ INPUTS[control].label }}</span>
      <span class="dim">{{ describe(control) }}</span>
      <UiButton
        label="Learn"
        :aria-label="`Learn ${control}`"
        :pressed="pads.learning === control"
        @click="pads.learn(control)"
      />
    </div>
  </BarPopover>
  <small class="dim">{{ pads.names ? 'Ready' : 'No pad' }}</small>
</template>
