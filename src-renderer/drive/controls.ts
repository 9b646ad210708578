import { defineStore } from 'pinia'
import { computed, reactive, ref, shallowRef, watch } from 'vue'
import { clamp } from '../../src-core/quantity.ts'
import {
  controlSettingsSchema,
  type ControlSettings,
} from '../../src-core/vehicle/control-settings.ts'
import type { DriverInputs, DrivingKey } from '../../src-core/vehicle/driver.ts'
import { INPUTS, type InputName, type Signals } from '../../src-core/vehicle/signals.ts'
import { gearOf, type Selector } from '../../src-core/vehicle/transmission.ts'
import { usePlayer } from '../audio/player.ts'
import { usePatch } from '../design/patch.ts'
import { api } from '../main-process/api.ts'
import type { DriveCommand } from './signal-source.ts'

/** What the drive bar's sources share: the choice among them, the driver's inputs and the signals that result. */
export const useControls = defineStore('controls', () => {
  const [player, editor] = [usePlayer(), usePatch()]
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

  function sendExtras(all: Signals): void {
    extras.value = all
    send({ kind: 'extras', signals: all })
  }

  /** Switches and the like can be set under any source. */
  function setExtra(name: InputName, value: number): void {
    sendExtras({ ...extras.value, [name]: value })
    if (sourceId.value === 'sliders') set(name, value)
  }

  function isOn(name: InputName): boolean {
    return (signals.value[name] ?? editor.patch.defaults[name] ?? INPUTS[name].initial) >= 0.5
  }

  /** A source with no gearbox takes the gear as it is. */
  function select(selector: Selector): void {
    inputs.selector = selector
    setExtra('gear', selector === 'D' ? 1 : gearOf(selector))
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
    select(gear < 0 ? 'R' : gear === 0 ? 'N' : gear)
  }

  // One source's reverse must not become the gear of a log that has none.
  watch(
    sourceId,
    () =>
      sendExtras(
        Object.fromEntries(Object.entries(extras.value).filter(([name]) => name !== 'gear')),
      ),
    { flush: 'sync' },
  )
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
    isOn,
    toggle: (name: InputName) => setExtra(name, Number(!isOn(name))),
    select,
    pressKey,
    shift,
  }
})
