<script setup lang="ts">
import { computed } from 'vue'
import { SAMPLE_RATE } from '../../../src-core/engine/constants.ts'
import { setAudio } from '../../../src-core/patch/edits.ts'
import type { PatchNode } from '../../../src-core/patch/schema.ts'
import { useRecordings } from '../../analyze/recordings.ts'
import { api } from '../../main-process/api.ts'
import { chooseFiles } from '../../shell/files.ts'
import { useNotices } from '../../shell/notices.ts'
import { usePatch } from '../patch.ts'

const FROM_FILE = 'file'

const props = defineProps<{ node: PatchNode }>()

const editor = usePatch()
const recordings = useRecordings()
const audio = computed(() => (props.node.audio ? editor.patch.audio[props.node.audio] : undefined))

async function choose(event: Event): Promise<void> {
  const select = event.target as HTMLSelectElement
  const { id } = props.node
  let recording = select.value
  select.value = ''
  if (recording === FROM_FILE) {
    const [file] = await chooseFiles()
    if (!file) return
    recording = (await recordings.importFile(file)).id
  }
  const prepared = await useNotices().track('Preparing the recording', (task) =>
    api.textures.prepareAudio({ recording, channel: 0 }, task),
  )
  editor.edit((patch) => setAudio(patch, id, prepared))
}
</script>

<template>
  <select aria-label="Recording" @change="choose">
    <option value="" hidden>
      {{
        audio
          ? `${(audio.samples.length / SAMPLE_RATE).toFixed(1)} s of ${audio.name}`
          : 'Choose a recording'
      }}
    </option>
    <option v-for="{ id, name } in recordings.list" :key="id" :value="id">{{ name }}</option>
    <option :value="FROM_FILE">From a file…</option>
  </select>
</template>

<style scoped>
select {
  text-overflow: ellipsis;
}
</style>
