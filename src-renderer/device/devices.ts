import { defineStore } from 'pinia'
import { ref, shallowRef } from 'vue'
import type { BoardStatus } from '../../src-core/link/protocol.ts'
import { usePatch } from '../design/patch.ts'
import { api } from '../main-process/api.ts'
import { useNotices } from '../shell/notices.ts'

export const useDevices = defineStore('devices', () => {
  const port = 'virtual'
  const status = shallowRef<BoardStatus>()
  const isBusy = ref(false)
  const isVerified = ref(false)

  async function refresh(): Promise<void> {
    status.value = await api.device.status({ port })
  }

  async function push(): Promise<void> {
    const { patch } = usePatch()
    isBusy.value = true
    isVerified.value = false
    try {
      await useNotices().track(`Pushing “${patch.name}”`, (task) =>
        api.device.push({ port, patch }, task),
      )
      isVerified.value = true
    } finally {
      isBusy.value = false
      await refresh()
    }
  }

  return { status, isBusy, isVerified, refresh, push }
})
