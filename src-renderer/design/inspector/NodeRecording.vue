<script setup lang="ts">
import { computed, onMounted, shallowRef } from 'vue'
import type { Sound } from '../../../src-core/api/recordings.ts'
import { SAMPLE_RATE } from '../../../src-core/engine/constants.ts'
import { nodeType } from '../../../src-core/nodes/catalogue.ts'
import { setAudio, shareAudio } from '../../../src-core/patch/edits.ts'
import type { PatchAudio, PatchNode } from '../../../src-core/patch/schema.ts'
import { api } from '../../main-process/api.ts'
import { useNotices } from '../../shell/notices.ts'
import RecordingChoice from '../node-editors/RecordingChoice.vue'
import { usePatch } from '../patch.ts'

const props = defineProps<{ node: PatchNode }>()

const editor = usePatch()
const notices = useNotices()
const text = computed(() => {
  const audio = props.node.audio ? editor.patch.audio[props.node.audio] : undefined
  if (!audio) return 'Choose a recording'
  const length = `${(audio.samples.length / SAMPLE_RATE).toFixed(1)} s`
  return isModelled.value ? `${length} · ${audio.name}` : `${length} of ${audio.name}`
})

/** A model's data points into its own recording, and would make nonsense of another. */
const isModelled = computed(() => {
  const { type, audio, data } = props.node
  return audio && JSON.stringify(data) !== JSON.stringify(nodeType(type).data?.initial)
})

const sources = shallowRef<Record<string, string>>({})
const sections = computed(() => ({
  'In this patch': Object.entries(editor.patch.audio)
    .filter(([key]) => key !== props.node.audio)
    .map(([key, { name }]) => ({
      name,
      use: () => editor.edit((patch) => shareAudio(patch, props.node.id, key)),
    })),
  'Factory sources': Object.entries(sources.value).map(([name, id]) => ({
    name,
    use: () => take(api.editor.readSource({ id })),
  })),
}))

async function take(coming: Promise<PatchAudio>): Promise<void> {
  const [{ id }, { opened }] = [props.node, editor]
  const audio = await coming
  if (editor.opened === opened) editor.edit((patch) => setAudio(patch, id, audio))
}

async function prepare(sound: Sound): Promise<PatchAudio> {
  const { type } = props.node
  const { audio, warnings } = await notices.track('Preparing the recording', (task) =>
    api.textures.prepareAudio({ sound, whole: nodeType(type).audio?.whole === true }, task),
  )
  for (const warning of warnings) notices.show('warning', warning)
  return audio
}

onMounted(async () => (sources.value = await api.editor.listSources({})))
</script>

<template>
  <p v-if="isModelled" class="truncate">{{ text }}</p>
  <RecordingChoice
    v-else
    label="Recording"
    :text="text"
    :use="(sound) => take(prepare(sound))"
    :sections="sections"
  />
</template>
