import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import type { Task } from '../../src-core/api/call.ts'
import type { Recording, Sound } from '../../src-core/api/recordings.ts'
import { api, onEvent } from '../main-process/api.ts'
import { currentWorkspace } from '../shell/navigation.ts'
import { useNotices } from '../shell/notices.ts'
import { ask } from '../shell/questions.ts'
import { openPreview, type Preview } from './import/preview.ts'
import { sendRecording } from './import/send-recording.ts'

/** The copying starts by then, even if the preview is out of sight. */
const PREVIEW_HEAD_START_MS = 1500

/** The library's recordings, and the one that Analyze shows. */
export const useRecordings = defineStore('recordings', () => {
  const notices = useNotices()
  const list = shallowRef<Recording[]>([])
  const chosen = shallowRef<Recording>()
  const preview = shallowRef<Preview>()
  const current = computed(() => (preview.value ? undefined : chosen.value))
  const channel = ref(0)
  const sound = computed<Sound | undefined>(
    () => current.value && { recording: current.value.id, channel: channel.value },
  )

  async function refresh(): Promise<void> {
    list.value = await api.recordings.list({})
  }

  function show(recording: Recording, shownChannel = 0): void {
    chosen.value = recording
    preview.value = undefined
    channel.value = shownChannel
    currentWorkspace.value = 'analyze'
  }

  /** Without a task, it shows its own progress. */
  function send(file: File, task?: Task): Promise<Recording> {
    if (task) return sendRecording(file, task)
    return notices.track(`Importing ${file.name}`, (own) => sendRecording(file, own))
  }

  /** For a recording that will not be shown, and so would not show its warnings. */
  async function importFile(file: File): Promise<Recording> {
    const recording = await send(file)
    for (const warning of recording.warnings) notices.show('warning', `${file.name}: ${warning}`)
    return recording
  }

  /** Imports and shows a file. A long one is drawn at once, from where it lies. */
  async function openFile(file: File, task?: Task): Promise<void> {
    const early = await openPreview(file)
    if (!early) return show(await send(file, task))
    preview.value = early
    currentWorkspace.value = 'analyze'
    try {
      setTimeout(early.drawn.resolve, PREVIEW_HEAD_START_MS)
      await early.drawn.promise
      const recording = await send(file, task)
      if (preview.value !== early) return
      chosen.value = recording
      channel.value = 0
    } finally {
      if (preview.value === early) preview.value = undefined
      early.close()
    }
  }

  async function remove({ id, name }: Recording): Promise<void> {
    const text = `${name} and its regions go to the library’s bin. Patches made from it, and the file that you imported, stay as they are.`
    if (!(await ask('Remove this recording?', text, ['Remove']))) return
    if (chosen.value?.id === id) {
      chosen.value = list.value.find((other) => other.id !== id)
      channel.value = 0
    }
    await api.recordings.remove({ recording: id })
  }

  onEvent('recordingsChanged', () => void refresh())
  void refresh()

  return {
    list,
    current,
    preview,
    /** The recording in view, or the file that is becoming one. */
    shown: computed(() => preview.value ?? current.value),
    channel,
    sound,
    show,
    importFile,
    openFile,
    remove,
  }
})
