import { defineStore } from 'pinia'
import { computed, ref, shallowRef, toRaw, watch } from 'vue'
import { AT_REST } from '../../src-core/api/device.ts'
import type { Telemetry } from '../../src-core/link/protocol.ts'
import { Tuner, type Tuning } from '../../src-core/link/tuning.ts'
import type { Patch } from '../../src-core/patch/schema.ts'
import { usePatch } from '../design/patch.ts'
import { api } from '../main-process/api.ts'
import { useBoardTasks } from './board-tasks.ts'
import { useDevices } from './devices.ts'
import { drivenSignals } from './driven-signals.ts'

const EXCHANGE_MS = 20

/** The live link to the selected board: edits and signals go out, and its meters and inputs come back. */
export const useLive = defineStore('live', () => {
  const editor = usePatch()
  const devices = useDevices()
  const isTuning = ref(false)
  /** The drive bar follows the board's own inputs, so no signals go out. */
  const isSource = ref(false)
  const isOn = computed(() => isTuning.value || isSource.value)
  const telemetry = shallowRef<Telemetry>()
  /** The open patch differs from the board's by more than values and curves. */
  const needsPush = ref(false)
  const wiring = ref(structuredClone(AT_REST))

  let tuner: Tuner | undefined
  let tunedTo: Patch | undefined
  let isRunning = false

  async function nextTuning(
    port: string,
    { patchCrc, tuned }: Telemetry,
  ): Promise<Tuning | undefined> {
    if (patchCrc !== 0 && tuner?.crc !== patchCrc) {
      tuner = new Tuner(await api.device.pull({ port }))
      tunedTo = undefined
      if (tuned) await api.device.revert({ port })
    } else if (tuner?.hasTuned && !tuned) {
      tuner.forget()
      tunedTo = undefined
    }
    if (tunedTo === editor.patch) return undefined
    tunedTo = editor.patch
    const tuning = tuner?.tuningFor(tunedTo)
    needsPush.value = !tuning
    return tuning
  }

  async function exchange(port: string): Promise<void> {
    const last = telemetry.value
    const isFree = !useBoardTasks().busyPorts.has(port)
    if (!isTuning.value && last?.tuned && isFree) await api.device.revert({ port })
    const mayTune = isTuning.value && isFree && last?.state === 'playing'
    telemetry.value = await api.device.live({
      port,
      signals: isSource.value ? {} : drivenSignals(),
      tuning: mayTune ? await nextTuning(port, last) : undefined,
      wiring: toRaw(wiring.value),
    })
  }

  /** Leaves the board sounding as stored. */
  async function session(port: string): Promise<void> {
    tuner = tunedTo = telemetry.value = undefined
    while (isOn.value && devices.selected?.port === port) {
      await Promise.all([
        exchange(port),
        new Promise((resolve) => setTimeout(resolve, EXCHANGE_MS)),
      ])
    }
    if ((telemetry.value as Telemetry | undefined)?.tuned) await api.device.revert({ port })
  }

  watch(isOn, async () => {
    if (isRunning) return
    isRunning = true
    try {
      if (!devices.selected) await devices.refresh()
      // A board that is plugged in meanwhile must not take the session over.
      devices.chosenPort = devices.selected?.port
      while (isOn.value && devices.selected && devices.selected.port === devices.chosenPort)
        await session(devices.selected.port)
    } finally {
      isRunning = isTuning.value = isSource.value = false
      telemetry.value = undefined
    }
  })

  return { isTuning, isSource, isOn, telemetry, needsPush, wiring }
})
