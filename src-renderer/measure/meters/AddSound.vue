<script setup lang="ts">
import { Plus } from '@lucide/vue'
import { computed, ref, watch } from 'vue'
import type { Recording } from '../../../src-core/api/recordings.ts'
import { MAX_CYLINDERS } from '../../../src-core/rpm/limits.ts'
import { useRecordings } from '../../analyze/recordings.ts'
import { usePatch } from '../../design/patch.ts'
import { useDrives } from '../../drive/drives.ts'
import { useEngineTrace } from '../../engines/engine-trace.ts'
import UiButton from '../../ui/UiButton.vue'
import UiNumber from '../../ui/UiNumber.vue'
import UiSelect from '../../ui/UiSelect.vue'
import { useSetUp } from '../set-up/set-up.ts'
import { useSounds } from './sounds.ts'

const [sounds, editor, recordings, setUp] = [useSounds(), usePatch(), useRecordings(), useSetUp()]
const [drives, tracing] = [useDrives(), useEngineTrace()]

const source = ref('exterior')
const motion = ref('full-throttle')
const [speedKmh, rpm, channel, cylinders] = [ref(20), ref(3000), ref(1), ref(4)]

const named = (items: readonly { id: string; name: string }[]): Record<string, string> =>
  Object.fromEntries(items.map(({ id, name }) => [id, name]))
const recording = computed(() => recordings.list.find(({ id }) => id === source.value))
const sources = computed(() => ({
  exterior: 'Patch, exterior',
  interior: 'Patch, interior',
  ...named(recordings.list),
}))
const isTraced = computed(() =>
  tracing.traced.some(
    ({ sound }) => sound.recording === source.value && sound.channel === channel.value - 1,
  ),
)
const motions = computed((): Record<string, string> => ({
  ...(isTraced.value && { traced: 'RPM from Analyze' }),
  ...(recording.value
    ? { unknown: 'RPM unknown', tracked: 'RPM from the sound', steady: 'Steady RPM' }
    : { steady: 'Steady speed' }),
  ...(source.value === 'exterior' && { passBy: 'Pass-by' }),
  ...named(drives.list),
}))

watch(sources, (now) => source.value in now || (source.value = 'exterior'))
watch(source, () => (channel.value = 1))
watch(
  [source, isTraced, () => motion.value in motions.value],
  ([, , isListed], [was, wasTraced]) => {
    if (isListed && was === source.value && wasTraced === isTraced.value) return
    motion.value = isTraced.value ? 'traced' : recording.value ? 'unknown' : 'full-throttle'
  },
)

function addRecording({ id, name, channels }: Recording): Promise<void> {
  const sound = { recording: id, channel: channel.value - 1 }
  const known = {
    steady: { kind: 'steady', rpm: rpm.value },
    tracked: { kind: 'tracked', cylinders: cylinders.value },
    traced: { kind: 'traced' },
    unknown: undefined,
  } as const
  const chosen = motion.value
  return sounds.add(channels > 1 ? `${name}, channel ${channel.value}` : name, {
    kind: 'recording',
    sound,
    motion: chosen in known ? known[chosen as keyof typeof known] : { kind: 'drive', id: chosen },
  })
}

function addPatch(): Promise<void> {
  const { patch } = editor
  const [bus, kind] = [source.value === 'interior' ? 'interior' : 'exterior', motion.value] as const
  const name = `${patch.name}${bus === 'interior' ? ', interior' : ''}, ${motions.value[kind].toLowerCase()}`
  if (kind !== 'steady' && kind !== 'passBy')
    return sounds.add(name, { kind: 'patch', patch, bus, motion: { kind: 'drive', id: kind } })
  const atKmh = kind === 'steady' ? speedKmh.value : setUp.current.passByKmh
  return sounds.add(`${name} ${atKmh} km/h`, {
    kind: 'patch',
    patch,
    bus,
    motion: { kind, speedKmh: atKmh },
  })
}
</script>

<template>
  <UiSelect
    v-model="source"
    class="choice"
    label="Sound to measure"
    hide-label
    :choices="sources"
  />
  <UiNumber
    v-if="recording && recording.channels > 1"
    label="Channel"
    unit="ch"
    :min="1"
    :max="recording.channels"
    :value="channel"
    @change="channel = Math.round($event)"
  />
  <UiSelect
    v-model="motion"
    class="choice"
    label="What the vehicle does"
    hide-label
    :choices="motions"
  />
  <UiNumber
    v-if="motion === 'tracked'"
    label="Cylinders"
    unit="cyl"
    :min="1"
    :max="MAX_CYLINDERS"
    :value="cylinders"
    @change="cylinders = Math.round($event)"
  />
  <template v-if="motion === 'steady'">
    <UiNumber
      v-if="recording"
      label="Steady RPM"
      unit="rpm"
      :min="0"
      :max="200_000"
      :value="rpm"
      @change="rpm = $event"
    />
    <UiNumber
      v-else
      label="Steady speed"
      unit="km/h"
      :min="0"
      :max="500"
      :value="speedKmh"
      @change="speedKmh = $event"
    />
  </template>
  <UiButton
    label="Measure it"
    :icon="Plus"
    primary
    :disabled="sounds.isFull"
    @click="recording ? addRecording(recording) : addPatch()"
  />
</template>

<style scoped>
.choice :deep(select) {
  width: clamp(160px, 14vw, 280px);
}
</style>
