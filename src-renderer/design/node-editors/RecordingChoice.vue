<script setup lang="ts">
import type { Sound } from '../../../src-core/api/recordings.ts'
import { useRecordings } from '../../analyze/recordings.ts'
import { chooseFiles } from '../../shell/files.ts'

const FROM_FILE = 'file'

const props = defineProps<{
  label: string
  /** What it shows while closed. */
  text: string
  use: (sound: Sound) => Promise<void>
  /** More to choose from, under headings. */
  sections?: Record<string, { name: string; use: () => Promise<void> | void }[]>
}>()

const recordings = useRecordings()

async function choose(event: Event): Promise<void> {
  const select = event.target as HTMLSelectElement
  const { use, sections } = props
  const [recording, channel] = select.value.split(' ')
  const { heading, index } = select.selectedOptions[0].dataset
  select.value = ''
  if (heading) return sections?.[heading][Number(index)].use()
  if (recording !== FROM_FILE) return use({ recording, channel: Number(channel) })
  const [file] = await chooseFiles()
  if (file) await use({ recording: (await recordings.importFile(file)).id, channel: 0 })
}
</script>

<template>
  <select :aria-label="label" @change="choose">
    <option value="" hidden>{{ text }}</option>
    <template v-for="{ id, name, channels } in recordings.list" :key="id">
      <option v-for="channel in channels" :key="channel" :value="`${id} ${channel - 1}`">
        {{ channel > 1 ? `${name}, channel ${channel}` : name }}
      </option>
    </template>
    <option :value="FROM_FILE">From a file…</option>
    <template v-for="(entries, heading) in sections" :key="heading">
      <optgroup v-if="entries.length > 0" :label="heading">
        <option
          v-for="({ name }, index) in entries"
          :key="index"
          :data-heading="heading"
          :data-index="index"
        >
          {{ name }}
        </option>
      </optgroup>
    </template>
  </select>
</template>

<style scoped>
select {
  text-overflow: ellipsis;
}
</style>
