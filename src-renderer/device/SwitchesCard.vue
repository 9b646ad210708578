<script setup lang="ts">
import { Plus } from '@lucide/vue'
import { MAX_SWITCHES } from '../../src-core/board/switches.ts'
import UiButton from '../ui/UiButton.vue'
import DeviceCard from './DeviceCard.vue'
import { useSwitches } from './switches.ts'
import SwitchRow from './SwitchRow.vue'

const switches = useSwitches()
</script>

<template>
  <DeviceCard title="Switches" class="switches">
    <template #actions>
      <UiButton
        label="Add a switch"
        :icon="Plus"
        :disabled="switches.all.length >= MAX_SWITCHES"
        @click="switches.add"
      />
    </template>
    <SwitchRow v-for="(rule, index) in switches.all" :key="index" :rule="rule" :index="index" />
    <p class="dim">
      {{
        switches.all.length > 0
          ? 'An event is on while any of its switches is. Pins have a pull-up and take 3.3 V only: wire a contact to ground.'
          : 'Add a switch to take power, reverse, the indicator or the seat belt from a pin or a CAN signal.'
      }}
    </p>
  </DeviceCard>
</template>

<style scoped>
.switches {
  grid-column: 1 / -1;
}
</style>
