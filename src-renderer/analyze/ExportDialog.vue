<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import type { Recording } from '../../src-core/api/recordings.ts'
import {
  MOST_COMPRESSED_CHANNELS,
  nearestRate,
  RATES_HZ,
} from '../../src-core/media/audio-formats.ts'
import UiButton from '../ui/UiButton.vue'
import UiDialog from '../ui/UiDialog.vue'
import UiSelect from '../ui/UiSelect.vue'
import { exportAudio } from './exports.ts'
import { useRecordings } from './recordings.ts'
import { useSelection } from './selection.ts'

const props = defineProps<{ recording: Recording }>()
const emit = defineEmits<{ close: [] }>()

const KINDS = {
  wav16: { label: 'WAV, 16-bit with dither', format: 'wav', bits: 16 },
  wav24: { label: 'WAV, 24-bit', format: 'wav', bits: 24 },
  wav32: { label: 'WAV, 32-bit float', format: 'wav', bits: 32 },
  flac16: { label: 'FLAC, 16-bit with dither', format: 'flac', bits: 16 },
  flac24: { label: 'FLAC, 24-bit', format: 'flac', bits: 24 },
  m4a: { label: 'M4A (AAC)', format: 'm4a', bits: undefined },
} as const
const KIND_LABELS = Object.fromEntries(Object.entries(KINDS).map(([id, { label }]) => [id, label]))

const { range } = useSelection()
const { channel } = useRecordings()
const PARTS = {
  all: 'The whole recording',
  selection: range?.lowHz === undefined ? 'The selection' : 'Only the box',
}

const kind = ref<keyof typeof KINDS>('wav24')
const part = ref<keyof typeof PARTS>(range ? 'selection' : 'all')
const channels = ref('all')
const channelChoices = computed((): Record<string, string> => {
  const count = props.recording.channels
  const holdsAll = KINDS[kind.value].format === 'wav' || count <= MOST_COMPRESSED_CHANNELS
  return { ...(holdsAll && { all: `All ${count}` }), one: `Channel ${channel + 1}` }
})
const rate = ref(String(props.recording.sampleRate))
const rates = computed(() => {
  const { format } = KINDS[kind.value]
  const all = [...RATES_HZ[format], nearestRate(format, props.recording.sampleRate)]
  return Object.fromEntries(all.map((hz) => [hz, `${hz / 1000} kHz`]))
})
watch(channelChoices, (choices) => choices.all || (channels.value = 'one'))
watch(rates, () => {
  if (!(rate.value in rates.value))
    rate.value = String(nearestRate(KINDS[kind.value].format, Number(rate.value)))
})

function save(): Promise<void> {
  const { format, bits } = KINDS[kind.value]
  emit('close')
  return exportAudio({
    recording: props.recording.id,
    format,
    bits,
    rate: Number(rate.value),
    selection: part.value === 'selection' ? range : undefined,
    channel: channels.value === 'one' ? channel : undefined,
  })
}
</script>

<template>
  <UiDialog title="Export audio" :width="360" @close="emit('close')">
    <div class="fields">
      <UiSelect v-model="kind" label="Format" :choices="KIND_LABELS" />
      <UiSelect v-model="rate" label="Sample rate" :choices="rates" />
      <UiSelect v-if="range" v-model="part" label="Part" :choices="PARTS" />
      <UiSelect
        v-if="recording.channels > 1"
        v-model="channels"
        label="Channels"
        :choices="channelChoices"
      />
      <p v-if="!channelChoices.all" class="dim">
        Only WAV holds more than {{ MOST_COMPRESSED_CHANNELS }} channels.
      </p>
    </div>
    <template #actions>
      <UiButton label="Cancel" @click="emit('close')" />
      <UiButton label="Export" primary @click="save" />
    </template>
  </UiDialog>
</template>

<style scoped>
.fields {
  display: grid;
  gap: 8px;
}
.fields :deep(select) {
  width: 210px;
}
</style>
