<script setup lang="ts">
import { X } from '@lucide/vue'
import { onBeforeUnmount, onMounted, ref, useTemplateRef } from 'vue'
import { messageOf } from '../../src-core/errors.ts'
import type { Answers, ListeningTest } from '../../src-core/jury/schema.ts'
import { useMonitor } from '../audio/monitor.ts'
import { takeStage } from '../audio/stage.ts'
import { api } from '../main-process/api.ts'
import UiButton from '../ui/UiButton.vue'
import { blind } from './runner/blind-test.ts'
import { element } from './runner/dom.ts'
import { runTest, type Venue } from './runner/run-test.ts'
import './runner/runner.css'

const props = defineProps<{ test: ListeningTest; earlier?: Answers }>()
const emit = defineEmits<{ close: [] }>()

const monitor = useMonitor()
const dialog = useTemplateRef('dialog')
const root = useTemplateRef('root')
const failure = ref('')
let sources: MediaElementAudioSourceNode[] = []

/** Each save holds the whole sitting, so a later one makes up for one that failed. */
function keep(answers: Answers): void {
  api.jury.saveAnswers(answers).then(
    () => (failure.value = ''),
    (error: unknown) => (failure.value = `The answers could not be saved. ${messageOf(error)}`),
  )
}

onMounted(async () => {
  dialog.value?.showModal()
  takeStage()
  const wavs = await api.jury.audio({ test: props.test.id })
  if (!root.value) return
  const players = wavs.map(
    (wav) =>
      new Audio(
        URL.createObjectURL(new Blob([wav as Uint8Array<ArrayBuffer>], { type: 'audio/wav' })),
      ),
  )
  sources = players.map(
    (mediaElement) => new MediaElementAudioSourceNode(monitor.context, { mediaElement }),
  )
  for (const source of sources) source.connect(monitor.input)
  const again = (): void => runTest(blind(props.test), venue)
  const venue: Venue = {
    root: root.value,
    players,
    keep,
    farewell: () => [
      element('p', {}, 'That was the last one. Your answers go into the results.'),
      element('button', { type: 'button', className: 'primary', onclick: again }, 'Next listener'),
      element('button', { type: 'button', onclick: () => emit('close') }, 'See the results'),
    ],
  }
  runTest(blind(props.test), venue, props.earlier)
})

onBeforeUnmount(() => {
  for (const source of sources) {
    source.mediaElement.pause()
    source.disconnect()
    URL.revokeObjectURL(source.mediaElement.src)
  }
})
</script>

<template>
  <dialog ref="dialog" aria-label="Listening test" @cancel.prevent="$emit('close')">
    <p v-if="failure" class="failure" role="alert">{{ failure }}</p>
    <div ref="root" class="listening" />
    <UiButton class="close" label="Leave the test" :icon="X" icon-only @click="$emit('close')" />
  </dialog>
</template>

<style scoped>
dialog {
  width: 100vw;
  max-width: none;
  height: 100vh;
  max-height: none;
  border: 0;
  background: var(--ground);
}
.close {
  position: fixed;
  top: 12px;
  right: 16px;
}
.failure {
  color: var(--bad);
  text-align: center;
}
</style>
