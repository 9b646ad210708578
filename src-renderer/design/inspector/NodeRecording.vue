<script setup lang="ts">
import { computed } from 'vue'
import type { Sound } from '../../../src-core/api/recordings.ts'
import { SAMPLE_RATE } from '../../../src-core/engine/constants.ts'
import { nodeType } from '../../../src-core/nodes/catalogue.ts'
import { setAudio } from '../../../src-core/patch/edits.ts'
import type { PatchNode } from '../../../src-core/patch/schema.ts'
import { api } from '../../main-process/api.ts'
import { useNotices } from '../../shell/notices.ts'
import RecordingChoice from '../node-editors/RecordingChoice.vue'
import { usePatch } from '../patch.ts'

const props = defineProps<{ node: PatchNode }>()

const editor = usePatch()
const notices = useNotices()
const text = computed(() => {
  const audio = props.node.audio ? editor.patch.audio[props.node.audio] : undefined
  return audio
    ? `${(audio.samples.length / SAMPLE_RATE).toFixed(1)} s of ${audio.name}`
    : 'Choose a recording'
})

async function use(sound: Sound): Promise<void> {
  const { id, type } = props.node
  const { opened } = editor
  const { audio, warnings } = await notices.track('Preparing the recording', (task) =>
    api.textures.prepareAudio({ sound, whole: nodeType(type).audio?.whole === true }, task),
  )
  for (const warning of warnings) notices.show('warning', warning)
  if (editor.opened === opened) editor.edit((patch) => setAudio(patch, id, audio))
}
</script>

<template>
  <RecordingChoice label="Recording" :text="text" :use="use" />
</template>
