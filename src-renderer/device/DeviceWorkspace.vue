<script setup lang="ts">
import { FileCode2 } from '@lucide/vue'
import { onActivated, onDeactivated } from 'vue'
import { usePatch } from '../design/patch.ts'
import UiButton from '../ui/UiButton.vue'
import BoardCard from './BoardCard.vue'
import BoardList from './BoardList.vue'
import BoardSelect from './BoardSelect.vue'
import { useBudget } from './budget.ts'
import BudgetView from './BudgetView.vue'
import DeviceCard from './DeviceCard.vue'
import { useDevices } from './devices.ts'
import LiveCard from './LiveCard.vue'
import PushHistory from './PushHistory.vue'
import SettingsPanel from './SettingsPanel.vue'
import { showNode } from './show-node.ts'
import { exportSketch } from './sketch-export.ts'
import SwitchesCard from './SwitchesCard.vue'

/** Not every system tells of an unplug, so the list is read again and again while it is in view. */
const SCAN_MS = 1000

const editor = usePatch()
const devices = useDevices()
const budget = useBudget()
let scanner: number | undefined

onActivated(() => {
  scanner = window.setInterval(devices.refresh, SCAN_MS)
  return devices.refresh()
})
onDeactivated(() => clearInterval(scanner))
</script>

<template>
  <div class="device">
    <div class="toolbar">
      <h1>Device</h1>
      <span class="truncate dim">{{ editor.patch.name }}</span>
      <span class="spacer" />
      <BoardSelect />
      <UiButton
        label="Export a sketch"
        title="The engine and this patch as an Arduino sketch, for a supplier to build"
        :icon="FileCode2"
        @click="exportSketch('arduino')"
      />
      <UiButton
        label="Export for Teensy 3.2"
        title="A sketch made of Teensy Audio Library objects"
        :icon="FileCode2"
        @click="exportSketch('teensy32')"
      />
    </div>
    <BoardList />
    <div class="cards">
      <template v-if="devices.selected">
        <BoardCard :device="devices.selected" />
        <LiveCard :device="devices.selected" />
      </template>
      <SwitchesCard />
      <DeviceCard title="Budget">
        <BudgetView
          v-if="budget.current"
          :budget="budget.current"
          @show="showNode"
          @fit="budget.makeFit()"
        />
      </DeviceCard>
      <PushHistory />
    </div>
    <SettingsPanel />
  </div>
</template>

<style scoped>
.device {
  display: grid;
  grid-template: auto minmax(0, 1fr) / 190px minmax(0, 1fr) 270px;
}
.toolbar {
  grid-column: span 3;
}
.cards {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  grid-auto-rows: max-content;
  gap: 12px;
  padding: 12px;
  overflow-y: auto;
}
</style>
