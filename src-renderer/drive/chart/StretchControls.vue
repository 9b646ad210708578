<script setup lang="ts">
import { Crop, RefreshCw, Repeat } from '@lucide/vue'
import { computed, reactive, ref, watch } from 'vue'
import type { DerivedDrive } from '../../../src-core/vehicle/derive.ts'
import { cropDrive, drawLine, type Stretch } from '../../../src-core/vehicle/drive-edits.ts'
import { signalsAt } from '../../../src-core/vehicle/drive.ts'
import { MAX_DRIVE_S } from '../../../src-core/vehicle/rows.ts'
import { INPUT_NAMES, INPUTS, type InputName } from '../../../src-core/vehicle/signals.ts'
import { newGesture } from '../../ui/gesture.ts'
import UiButton from '../../ui/UiButton.vue'
import UiNumber from '../../ui/UiNumber.vue'
import UiSelect from '../../ui/UiSelect.vue'
import { useDrives } from '../drives.ts'
import { usePlayback } from '../playback.ts'
import { useVehicles } from '../vehicles.ts'

const SIGNAL_CHOICES = Object.fromEntries(INPUT_NAMES.map((name) => [name, INPUTS[name].label]))

const [drives, playback, vehicles] = [useDrives(), usePlayback(), useVehicles()]
const signal = ref<InputName>('speed')
const ramp = reactive({ from: 0, to: 0 })
const limits = computed(() => ({
  unit: INPUTS[signal.value].unit,
  min: INPUTS[signal.value].min,
  max: INPUTS[signal.value].max,
}))

function apply(change: (present: DerivedDrive) => DerivedDrive): Promise<void> {
  const gesture = newGesture()
  drives.edit(change, gesture)
  return drives.finishEdit(gesture)
}

function crop(stretch: Stretch): Promise<void> {
  return apply(({ drive, derived }) => ({ drive: cropDrive(drive, stretch), derived }))
}

function setRamp(): Promise<void> {
  const [fromS, toS] = playback.stretch
  return apply((present) =>
    drawLine(
      present,
      signal.value,
      { seconds: fromS, value: ramp.from },
      { seconds: toS, value: ramp.to },
    ),
  )
}

/** Speed stays, and the vehicle supplies what goes with it. */
function deriveFromSpeed(): Promise<void> {
  return apply(({ drive }) => {
    const isReversing = drive.columns.gear?.some((gear) => gear < 0)
    const gear = isReversing ? drive.columns.gear?.map((value) => Math.min(1, value)) : undefined
    return {
      drive: gear ? { ...drive, columns: { ...drive.columns, gear } } : drive,
      derived: ['throttle', 'rpm', 'brake', ...(gear ? [] : (['gear'] as const))],
    }
  })
}

watch(
  [signal, () => playback.stretch, () => drives.summary?.id],
  () => {
    ;[ramp.from, ramp.to] = playback.stretch.map(
      (seconds) =>
        signalsAt(drives.present.drive, seconds)[signal.value] ?? INPUTS[signal.value].initial,
    )
  },
  { immediate: true },
)
</script>

<template>
  <section aria-label="Stretch">
    <h2>Stretch</h2>
    <div class="row">
      <span class="dim spacer">From</span>
      <UiNumber
        label="Stretch start"
        :value="playback.stretch[0]"
        unit="s"
        :min="0"
        :max="playback.durationS"
        @change="playback.select($event, playback.stretch[1])"
      />
      <span class="dim">to</span>
      <UiNumber
        label="Stretch end"
        :value="playback.stretch[1]"
        unit="s"
        :min="0"
        :max="playback.durationS"
        @change="playback.select(playback.stretch[0], $event)"
      />
    </div>
    <div class="row">
      <UiButton
        label="Loop"
        :icon="Repeat"
        :pressed="playback.isLooping"
        @click="playback.isLooping = !playback.isLooping"
      />
      <UiButton
        label="Crop"
        :icon="Crop"
        :disabled="!playback.selected"
        @click="crop(playback.stretch)"
      />
      <UiButton
        label="All"
        aria-label="Select all of the drive"
        :disabled="!playback.selected"
        @click="playback.selected = undefined"
      />
    </div>
  </section>
  <section aria-label="Ramp">
    <h2>Ramp over the stretch</h2>
    <div class="row">
      <UiSelect v-model="signal" label="Signal to ramp" :choices="SIGNAL_CHOICES" hide-label />
      <UiButton label="Set ramp" @click="setRamp" />
    </div>
    <div class="row">
      <span class="dim spacer">From</span>
      <UiNumber
        label="Ramp start"
        :value="ramp.from"
        v-bind="limits"
        @change="ramp.from = $event"
      />
      <span class="dim">to</span>
      <UiNumber label="Ramp end" :value="ramp.to" v-bind="limits" @change="ramp.to = $event" />
    </div>
  </section>
  <section aria-label="Whole drive">
    <h2>Whole drive</h2>
    <div class="row">
      <span class="dim">Length</span>
      <UiNumber
        label="Length"
        :value="playback.durationS"
        unit="s"
        :min="1"
        :max="MAX_DRIVE_S"
        @change="crop([0, $event])"
      />
    </div>
    <UiSelect v-model="vehicles.choice" label="Derive through" :choices="vehicles.choices" />
    <UiButton
      label="Derive again from speed"
      :icon="RefreshCw"
      title="Replaces throttle, RPM, brake and gear"
      @click="deriveFromSpeed"
    />
  </section>
</template>
