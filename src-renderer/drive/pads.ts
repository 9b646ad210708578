import { defineStore } from 'pinia'
import { ref } from 'vue'
import type { PadControl } from '../../src-core/vehicle/control-settings.ts'
import { learnBinding, readControl, type PadState } from '../../src-core/vehicle/gamepad.ts'
import { INPUTS } from '../../src-core/vehicle/signals.ts'
import { useControls } from './controls.ts'
import { useVehicles } from './vehicles.ts'

const POLL_MS = 10
/** Learning gives up after this many readings. */
const MOST_READINGS = 1500
/** The shoulder buttons, in the standard layout. */
const SHIFT_BUTTONS = [
  [4, -1],
  [5, 1],
] as const

function readPads(): PadState[] {
  return navigator.getGamepads().flatMap((pad) =>
    pad
      ? [
          {
            pad: pad.id,
            isStandard: pad.mapping === 'standard',
            axes: [...pad.axes],
            buttons: pad.buttons.map(({ value }) => value),
          },
        ]
      : [],
  )
}

/** Gamepads, wheels and racing pedals. */
export const usePads = defineStore('pads', () => {
  const [controls, vehicles] = [useControls(), useVehicles()]
  const names = ref('')
  const learning = ref<PadControl>()
  let readings: PadState[][] = []
  let before: PadState | undefined

  function learn(control: PadControl): void {
    learning.value = learning.value === control ? undefined : control
    readings = []
  }

  function watchForMove(control: PadControl, pads: PadState[]): void {
    readings.push(pads)
    const binding = readings.length % 10 === 0 ? learnBinding(readings) : undefined
    if (binding)
      void controls.configure({ pads: { ...controls.settings.pads, [control]: binding } })
    if (binding || readings.length > MOST_READINGS) learning.value = undefined
  }

  function poll(): void {
    const pads = readPads()
    names.value = pads.map(({ pad }) => pad).join(', ')
    if (learning.value) return watchForMove(learning.value, pads)
    const read = (control: PadControl): number | undefined =>
      readControl(pads, control, controls.settings.pads[control])
    const steering = read('steering')
    controls.inputs.throttle = 100 * (read('throttle') ?? 0)
    controls.inputs.brake = 100 * (read('brake') ?? 0)
    controls.inputs.steering = steering && steering * INPUTS.steering.usual[1]

    const standard = pads.find(({ isStandard }) => isStandard)
    for (const [button, by] of SHIFT_BUTTONS)
      if (standard?.buttons[button] && !before?.buttons[button])
        controls.shift(by, vehicles.gearCount)
    before = standard
  }

  /** Returns the function that stops. */
  function start(): () => void {
    const timer = setInterval(poll, POLL_MS)
    return () => {
      clearInterval(timer)
      learning.value = undefined
      Object.assign(controls.inputs, { throttle: 0, brake: 0, steering: undefined })
    }
  }

  return { names, learning, learn, start }
})
