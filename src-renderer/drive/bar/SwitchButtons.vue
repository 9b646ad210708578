<script setup lang="ts">
import { ArrowLeftRight, Armchair, Power } from '@lucide/vue'
import { INPUTS } from '../../../src-core/vehicle/signals.ts'
import { useShortcut } from '../../shell/shortcuts.ts'
import UiButton from '../../ui/UiButton.vue'
import { useControls } from '../controls.ts'

const SWITCHES = [
  { name: 'power', key: 'P', icon: Power },
  { name: 'indicator', key: 'I', icon: ArrowLeftRight },
  { name: 'seatBelt', key: 'U', icon: Armchair },
] as const

const controls = useControls()

for (const { name, key } of SWITCHES)
  useShortcut({
    keys: [key],
    label: INPUTS[name].label,
    topic: 'Driving',
    press: () => controls.toggle(name),
  })
</script>

<template>
  <UiButton
    v-for="{ name, key, icon } in SWITCHES"
    :key="name"
    :label="INPUTS[name].label"
    :title="`${INPUTS[name].label} (${key})`"
    :icon="icon"
    icon-only
    :pressed="controls.isOn(name)"
    @click="controls.toggle(name)"
  />
</template>
