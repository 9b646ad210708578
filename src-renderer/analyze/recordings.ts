import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import type { Recording, Sound } from '../../src-core/api/recordings.ts'
import { api, onEvent } from '../main-process/api.ts'
import { withUpload } from '../main-process/upload.ts'
import { currentWorkspace } from '../shell/navigation.ts'
import { useNotices } from '../shell/notices.ts'

/** The library's recordings, and the one that Analyze shows. */
export const useRecordings = defineStore('recordings', () => {
  const notices = useNotices()
  const list = shallowRef<Recording[]>([])
  const current = shallowRef<Recording>()
  const channel = ref(0)
  const sound = computed<Sound | undefined>(
    () => current.value && { recording: current.value.id, channel: channel.value },
  )

  async function refresh(): Promise<void> {
    list.value = await api.recordings.list({})
  }

  function show(recording: Recording): void {
    current.value = recording
    channel.value = 0
    currentWorkspace.value = 'analyze'
  }

  async function importFile(file: File): Promise<Recording> {
    const recording = await notices.track(`Importing ${file.name}`, (task) =>
      withUpload(file, task, (upload) => api.recordings.import({ upload }, task)),
    )
    for (const warning of recording.warnings) notices.show('warning', `${file.name}: ${warning}`)
    return recording
  }

  onEvent('recordingsChanged', () => void refresh())
  void refresh()

  return { list, current, channel, sound, show, importFile }
})
