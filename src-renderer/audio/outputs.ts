import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import { messageOf, UserError } from '../../src-core/errors.ts'
import { useNotices } from '../shell/notices.ts'
import { useMonitor } from './monitor.ts'

const STORAGE_KEY = 'audio-output'
const SYSTEM_DEFAULT = ''

/** Not every browser has it, and the DOM's types lack it. */
type RoutableContext = AudioContext & { setSinkId?(id: string): Promise<void> }

/** The audio device that the monitor plays through. */
export const useOutputs = defineStore('outputs', () => {
  const context: RoutableContext = useMonitor().context
  const devices = shallowRef<MediaDeviceInfo[]>([])
  const chosenId = ref(SYSTEM_DEFAULT)
  /** A browser names its devices only to a page that may use a microphone. */
  const areHidden = ref(false)

  async function route(id: string): Promise<void> {
    await context.setSinkId?.(id)
    chosenId.value = id
  }

  async function choose(id: string): Promise<void> {
    await route(id).catch((error: unknown) => {
      throw new UserError(`That audio output cannot be used (${messageOf(error)}). Choose another.`)
    })
    localStorage.setItem(STORAGE_KEY, id)
  }

  /** Leaves a device that has been unplugged, and goes back to it when it returns. */
  async function refresh(): Promise<void> {
    const outputs = (await navigator.mediaDevices.enumerateDevices()).filter(
      ({ kind }) => kind === 'audiooutput',
    )
    areHidden.value = outputs.some(({ deviceId }) => deviceId === '')
    devices.value = outputs.filter(({ deviceId }) => deviceId !== '' && deviceId !== 'default')
    const wanted = devices.value.find(
      ({ deviceId }) => deviceId === localStorage.getItem(STORAGE_KEY),
    )
    if ((wanted?.deviceId ?? SYSTEM_DEFAULT) === chosenId.value) return
    if (!wanted)
      useNotices().show(
        'warning',
        'The audio output has gone, so the system default plays instead.',
      )
    await route(wanted?.deviceId ?? SYSTEM_DEFAULT)
  }

  async function reveal(): Promise<void> {
    const stream = await navigator.mediaDevices.getUserMedia({ audio: true }).catch(() => {
      throw new UserError(
        'The browser names its outputs only to a page that may use the microphone. Allow that, or choose the output in the system’s sound settings.',
      )
    })
    await refresh().finally(() => stream.getTracks().forEach((track) => track.stop()))
  }

  navigator.mediaDevices.addEventListener('devicechange', () => void refresh())
  void refresh()

  return {
    canChoose: context.setSinkId !== undefined,
    choices: computed(() => ({
      [SYSTEM_DEFAULT]: 'System default',
      ...Object.fromEntries(
        devices.value.map(({ deviceId, label }, index) => [
          deviceId,
          label || `Output ${index + 1}`,
        ]),
      ),
    })),
    chosenId,
    areHidden,
    choose,
    reveal,
  }
})
