<script setup lang="ts">
import { computed, onMounted, reactive, ref, shallowRef } from 'vue'
import type { Item } from '../../src-core/api/catalogue.ts'
import type { SoundSource } from '../../src-core/api/jury.ts'
import { Cancelled, messageOf } from '../../src-core/errors.ts'
import {
  DEFAULT_SETTINGS,
  MAX_PAIRED_SOUNDS,
  MAX_SOUND_S,
  MAX_SOUNDS,
  testSettingsSchema,
} from '../../src-core/jury/schema.ts'
import { trialsOf } from '../../src-core/jury/trials.ts'
import { parseTags } from '../../src-core/library/search-words.ts'
import { describeIssue } from '../../src-core/patch/schema.ts'
import { counted } from '../../src-core/quantity.ts'
import { api } from '../main-process/api.ts'
import UiButton from '../ui/UiButton.vue'
import UiDialog from '../ui/UiDialog.vue'
import UiNumber from '../ui/UiNumber.vue'
import UiSelect from '../ui/UiSelect.vue'
import UiText from '../ui/UiText.vue'
import { useJury } from './jury.ts'
import QuestionList from './QuestionList.vue'
import SoundPicker from './SoundPicker.vue'

const DESIGNS = { rating: 'Rate one sound at a time', pairs: 'Choose between pairs' }
const ANSWER_S_PER_ATTRIBUTE = 4

const emit = defineEmits<{ close: [] }>()

const settings = reactive(structuredClone(DEFAULT_SETTINGS))
const rendering = reactive({
  drive: 'full-throttle',
  vehicle: '',
  durationS: 10,
  matchLoudness: true,
})
const chosen = shallowRef<Item[]>([])
const drives = shallowRef<Record<string, string>>({})
const vehicles = shallowRef<Record<string, string>>({})
const fraction = ref<number>()
const failure = ref('')
const controller = new AbortController()

const obstacle = computed(() => {
  const most = settings.design === 'pairs' ? MAX_PAIRED_SOUNDS : MAX_SOUNDS
  if (chosen.value.length < 2 || chosen.value.length > most) return `Choose 2 to ${most} sounds.`
  const { error } = testSettingsSchema.safeParse(settings)
  return error && `Check the ${describeIssue(error)}.`
})

const estimate = computed(() => {
  const trials = trialsOf({ ...settings, soundCount: chosen.value.length }, '')
  const seconds =
    trials.flat().length * rendering.durationS +
    trials.length * settings.attributes.length * ANSWER_S_PER_ATTRIBUTE
  return `${counted(trials.length, 'trial')}, about ${Math.ceil(seconds / 60)} min for each listener.`
})

async function build(): Promise<void> {
  const sources = chosen.value.map(({ kind, id }) => ({ kind, id }) as SoundSource)
  fraction.value = 0
  failure.value = ''
  try {
    const task = { signal: controller.signal, progress: (done: number) => (fraction.value = done) }
    await useJury().show(
      await api.jury.build(
        { settings: testSettingsSchema.parse(settings), sources, ...rendering },
        task,
      ),
    )
    emit('close')
  } catch (error) {
    if (!(error instanceof Cancelled)) failure.value = messageOf(error)
    fraction.value = undefined
  }
}

function cancel(): void {
  controller.abort()
  emit('close')
}

onMounted(async () => {
  drives.value = Object.fromEntries((await api.drives.list({})).map(({ id, name }) => [id, name]))
  vehicles.value = Object.fromEntries(
    (await api.drives.vehicles({})).map(({ id, vehicle }) => [id, vehicle.name]),
  )
})
</script>

<template>
  <UiDialog title="New listening test" :width="1040" @close="cancel">
    <div class="columns">
      <SoundPicker v-model="chosen" />
      <section>
        <h2>Test</h2>
        <label>Name <input v-model="settings.name" maxlength="200" /></label>
        <UiSelect v-model="settings.design" label="Design" :choices="DESIGNS" />
        <label
          >Attributes
          <UiText
            :value="settings.attributes.join(', ')"
            title="Separated by commas"
            @change="settings.attributes = parseTags($event)"
        /></label>
        <div class="row">
          Repeated trials
          <UiNumber
            label="Repeated trials"
            :value="settings.repeats"
            unit=""
            :min="0"
            :max="MAX_SOUNDS"
            @change="settings.repeats = Math.round($event)"
          />
        </div>
        <h2>Sound</h2>
        <UiSelect v-model="rendering.drive" label="Drive" :choices="drives" />
        <UiSelect
          v-model="rendering.vehicle"
          label="Vehicle"
          :choices="{ '': 'Each preset’s own', ...vehicles }"
        />
        <div class="row">
          Length
          <UiNumber
            label="Length"
            :value="rendering.durationS"
            unit="s"
            :min="1"
            :max="MAX_SOUND_S"
            @change="rendering.durationS = $event"
          />
        </div>
        <label>Match loudness <input v-model="rendering.matchLoudness" type="checkbox" /></label>
        <h2>Instructions</h2>
        <textarea
          v-model="settings.instructions"
          aria-label="Instructions"
          rows="3"
          maxlength="4000"
        />
      </section>
      <QuestionList v-model="settings.questions" />
    </div>
    <template #actions>
      <progress v-if="fraction !== undefined" :value="fraction" aria-label="Building" />
      <p v-else class="spacer" :class="failure ? 'failure' : 'dim'" role="status">
        {{ failure || obstacle || estimate }}
      </p>
      <UiButton label="Cancel" @click="cancel" />
      <UiButton
        label="Build the test"
        primary
        :disabled="Boolean(obstacle) || fraction !== undefined"
        @click="build"
      />
    </template>
  </UiDialog>
</template>

<style scoped>
.columns {
  display: grid;
  grid-template: 430px / repeat(3, minmax(0, 1fr));
  gap: 24px;
}
.columns > :deep(section) {
  display: flex;
  flex-direction: column;
  gap: 7px;
  overflow-y: auto;
}
label,
.row {
  display: flex;
  align-items: center;
  justify-content: space-between;
  gap: 8px;
  min-height: 26px;
  color: var(--dim);
}
label :deep(select),
label input:not([type]) {
  width: 224px;
  color: var(--text);
}
.row :deep(input) {
  border-color: var(--line);
  background: var(--well);
  color: var(--text);
}
h2:not(:first-child) {
  margin-top: 8px;
}
progress,
p {
  flex: 1;
  align-self: center;
}
.failure {
  color: var(--bad);
}
</style>
