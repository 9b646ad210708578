<script setup lang="ts">
import { Route } from '@lucide/vue'
import { computed, watch } from 'vue'
import MonitorLevel from '../audio/MonitorLevel.vue'
import TransportControls from '../audio/TransportControls.vue'
import UiButton from '../ui/UiButton.vue'
import { useDrivingKeys } from './bar/driving-keys.ts'
import MoreSignals from './bar/MoreSignals.vue'
import SignalSlider from './bar/SignalSlider.vue'
import SourceChoice from './bar/SourceChoice.vue'
import SwitchButtons from './bar/SwitchButtons.vue'
import { useControls } from './controls.ts'
import { useDriveRecording } from './drive-recording.ts'
import { useMidi } from './midi.ts'
import { SOURCES } from './sources.ts'

const SLIDERS = ['speed', 'throttle', 'rpm'] as const

const [controls, recording] = [useControls(), useDriveRecording()]
const source = computed(() => SOURCES.find(({ id }) => id === controls.sourceId))
const gear = computed(() => {
  const number = controls.signals.gear
  return number === undefined ? '–' : number < 0 ? 'R' : number === 0 ? 'N' : String(number)
})

useDrivingKeys()
useMidi()
watch(
  source,
  (now, _before, onCleanup) => {
    if (now)
      onCleanup(
        now.start((signals) =>
          controls.send({ kind: 'feed', signals, derivesRpm: now.derivesRpm }),
        ),
      )
  },
  { immediate: true },
)
</script>

<template>
  <footer aria-label="Drive">
    <TransportControls />
    <SourceChoice />
    <div class="source">
      <component :is="source.view" v-if="source?.view" />
    </div>
    <SignalSlider
      v-for="name in SLIDERS"
      :key="name"
      class="signal"
      :class="name"
      :name="name"
      :is-gauge="controls.sourceId !== 'sliders'"
      @change="controls.set"
    />
    <div class="gear" role="group" aria-label="Engaged gear">
      <small class="dim">Gear</small><b>{{ gear }}</b>
    </div>
    <div class="tools">
      <SwitchButtons />
      <MoreSignals />
      <UiButton
        label="Capture this drive"
        :title="
          recording.isOn
            ? `Recording the drive: ${recording.seconds.toFixed(0)} s. Click to keep it.`
            : 'Record these signals as a drive'
        "
        :icon="Route"
        icon-only
        :pressed="recording.isOn"
        @click="recording.toggle"
      />
    </div>
    <MonitorLevel />
  </footer>
</template>

<style scoped>
footer {
  display: flex;
  align-items: center;
  gap: clamp(8px, 2.5vw - 22px, 22px);
  height: 64px;
  padding: 0 12px;
  border-top: 1px solid var(--line);
  background: var(--panel);
}
.source {
  display: flex;
  flex: 0.4 0 144px;
  align-items: center;
  gap: 6px;
  min-width: 0;
  max-width: 220px;
}
.signal {
  flex: 1 1 130px;
  margin-left: 2px;
}
.signal:not(.rpm) :deep(.head input) {
  width: 36px;
}
.signal :deep(.label),
.source :deep(.label) {
  font-size: 12px;
}
.gear {
  display: grid;
  flex: none;
  justify-items: center;
}
.gear b {
  font-size: 17px;
  line-height: 1.2;
}
.tools {
  display: grid;
  flex: none;
  grid-template-columns: repeat(3, 24px);
  gap: 2px;
}
.tools > :deep(.button) {
  width: 24px;
  height: 24px;
}
</style>
