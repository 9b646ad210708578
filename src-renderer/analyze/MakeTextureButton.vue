<script setup lang="ts">
import { Sparkles } from '@lucide/vue'
import type { Sound } from '../../src-core/api/recordings.ts'
import { usePatchFiles } from '../design/patch-files.ts'
import { api } from '../main-process/api.ts'
import { useNotices } from '../shell/notices.ts'
import UiButton from '../ui/UiButton.vue'

const props = defineProps<{ sound: Sound }>()

async function make(): Promise<void> {
  const { patch } = await useNotices().track('Making a texture', (task) =>
    api.textures.make({ sounds: [props.sound] }, task),
  )
  await usePatchFiles().open(patch)
}
</script>

<template>
  <UiButton
    label="Make texture"
    :icon="Sparkles"
    primary
    title="A granular patch whose pitch follows speed"
    @click="make"
  />
</template>
