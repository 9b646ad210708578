import { defineStore } from 'pinia'
import { computed, reactive, ref, shallowRef, watch } from 'vue'
import { clamp } from '../../src-core/quantity.ts'
import {
  controlSettingsSchema,
  type ControlSettings,
} from '../../src-core/vehicle/control-settings.ts'
import type { DriverInputs, DrivingKey } from '../../src-core/vehicle/driver.ts'
import type { InputName, Signals } from '../../src-core/vehicle/signals.ts'
import { usePlayer } from '../audio/player.ts'
import { api } from '../main-process/api.ts'
import type { DriveCommand } from './signal-source.ts'

/** What the drive bar's sources share: the choice among them, the driver's inputs and the signals that result. */
export const useControls = defineStore('controls', () => {
  const player = usePlayer()
  const sourceId = ref('pedals')
  const settings = shallowRef(controlSettingsSchema.parse({}))
  const inputs = reactive<DriverInputs>({ throttle: 0, brake: 0, selector: 'D', gradePct: 0 })
  const extras = shallowRef<Signals>({})
  const signals = computed<Signals>(() => player.driveReport?.signals ?? {})
  const loaded = api.drives.settings({}).then((stored) => void (settings.value = stored))

  function send(command: DriveCommand): void {
    player.send({ kind: 'drive', command })
  }

  async function configure(change: Partial<ControlSettings>): Promise<void> {
    await loaded
    settings.value = { ...settings.value, ...change }
    await api.drives.saveSettings(settings.value)
  }

  /** Taking hold of a signal hands control to the sliders. */
  function set(name: InputName, value: number): void {
    sourceId.value = 'sliders'
    send({ kind: 'set', signals: { [name]: value } })
  }

  /** Switches and the like can be set under any source. */
  function setExtra(name: InputName, value: number): void {
    extras.value = { ...extras.value, [name]: value }
    send({ kind: 'extras', signals: extras.value })
    if (sourceId.value === 'sliders') set(name, value)
  }

  function pressKey(key: DrivingKey, isDown: boolean): void {
    if (isDown && sourceId.value === 'sliders' && (key === 'accelerate' || key === 'brake'))
      sourceId.value = 'pedals'
    send({ kind: 'key', key, isDown })
  }

  /** From the gear that is engaged, by hand from then on. */
  function shift(by: 1 | -1, gearCount: number): void {
    const from = typeof inputs.selector === 'number' ? inputs.selector : (signals.value.gear ?? 1)
    const gear = clamp(from + by, -1, gearCount)
    inputs.selector = gear < 0 ? 'R' : gear === 0 ? 'N' : gear
  }

  watch(inputs, () => send({ kind: 'inputs', inputs: { ...inputs } }))

  return {
    sourceId,
    settings,
    inputs,
    signals,
    loaded,
    send,
    configure,
    set,
    setExtra,
    pressKey,
    shift,
  }
})
