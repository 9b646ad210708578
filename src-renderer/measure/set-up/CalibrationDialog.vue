<script setup lang="ts">
import { computed, ref } from 'vue'
import { messageOf } from '../../../src-core/errors.ts'
import { pascalsOf, splOf } from '../../../src-core/meters/calibration.ts'
import { useRecordings } from '../../analyze/recordings.ts'
import { api } from '../../main-process/api.ts'
import UiButton from '../../ui/UiButton.vue'
import UiDialog from '../../ui/UiDialog.vue'
import UiNumber from '../../ui/UiNumber.vue'
import UiSelect from '../../ui/UiSelect.vue'
import { useSetUp } from './set-up.ts'

const emit = defineEmits<{ close: [] }>()

const METHODS = {
  calibrator: 'From a recorded calibrator',
  fullScale: 'By the level of full scale',
  none: 'Uncalibrated',
}

const [setUp, recordings] = [useSetUp(), useRecordings()]
const method = ref<keyof typeof METHODS>('calibrator')
const calibrator = ref(recordings.list.at(0)?.id ?? '')
const levelDb = ref(94)
const chosen = ref<string[]>([])
const fault = ref('')
const names = computed(() => Object.fromEntries(recordings.list.map(({ id, name }) => [id, name])))

function stateOf(id: string): string {
  const pascals: number | undefined = setUp.current.recordingsPa[id]
  return pascals === undefined ? 'uncalibrated' : `full scale ${splOf(pascals ** 2).toFixed(1)} dB`
}

function fullScalePa(): Promise<number> | number | undefined {
  if (method.value !== 'calibrator')
    return method.value === 'none' ? undefined : pascalsOf(levelDb.value)
  return api.measure.calibrate({
    sound: { recording: calibrator.value, channel: 0 },
    levelDb: levelDb.value,
  })
}

async function apply(): Promise<void> {
  try {
    await setUp.calibrateRecordings(chosen.value, await fullScalePa())
    emit('close')
  } catch (error) {
    fault.value = messageOf(error)
  }
}
</script>

<template>
  <UiDialog title="Calibrate recordings" :width="480" @close="emit('close')">
    <p v-if="recordings.list.length === 0" class="dim">
      There are no recordings yet. Drop one on the window.
    </p>
    <div v-else class="form">
      <UiSelect v-model="method" label="Method" :choices="METHODS" />
      <UiSelect
        v-if="method === 'calibrator'"
        v-model="calibrator"
        label="This recording"
        :choices="names"
      />
      <div v-if="method !== 'none'" class="row">
        <span class="dim spacer">{{
          method === 'calibrator' ? 'is a calibrator of' : 'Full scale is'
        }}</span>
        <UiNumber
          label="Calibration level"
          unit="dB"
          :min="0"
          :max="200"
          :value="levelDb"
          @change="levelDb = $event"
        />
      </div>
      <h2>For these, made at the same gain</h2>
      <div class="list">
        <label v-for="{ id, name } in recordings.list" :key="id" class="row">
          <input v-model="chosen" type="checkbox" :value="id" />
          <span class="truncate spacer">{{ name }}</span>
          <span class="tag">{{ stateOf(id) }}</span>
        </label>
      </div>
      <p v-if="fault" class="fault" role="alert">{{ fault }}</p>
    </div>
    <template #actions>
      <UiButton label="Cancel" @click="emit('close')" />
      <UiButton label="Calibrate" primary :disabled="chosen.length === 0" @click="apply" />
    </template>
  </UiDialog>
</template>

<style scoped>
.form,
.list {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 8px;
}
.list {
  max-height: 220px;
  overflow-y: auto;
}
.row {
  display: flex;
  align-items: center;
  gap: 6px;
}
.fault {
  color: var(--bad);
}
</style>
