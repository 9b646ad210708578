import { useShortcut } from '../../shell/shortcuts.ts'
import { useControls } from '../controls.ts'
import { useVehicles } from '../vehicles.ts'

const HELD = [
  ['ArrowUp', 'accelerate', 'Accelerate'],
  ['ArrowDown', 'brake', 'Brake'],
  ['ArrowLeft', 'left', 'Steer left'],
  ['ArrowRight', 'right', 'Steer right'],
] as const

const SELECTORS = [
  ['D', 'D', 'Shift automatically'],
  ['R', 'R', 'Reverse'],
  ['0', 'N', 'Neutral'],
] as const

export function useDrivingKeys(): void {
  const [controls, vehicles] = [useControls(), useVehicles()]
  const topic = 'Driving'
  for (const [name, key, label] of HELD)
    useShortcut({
      keys: [name],
      label,
      topic,
      press: () => controls.pressKey(key, true),
      release: () => controls.pressKey(key, false),
    })
  for (const [name, selector, label] of SELECTORS)
    useShortcut({ keys: [name], label, topic, press: () => controls.select(selector) })
  useShortcut({
    keys: ['PageUp'],
    label: 'Shift up',
    topic,
    press: () => controls.shift(1, vehicles.gearCount),
  })
  useShortcut({
    keys: ['PageDown'],
    label: 'Shift down',
    topic,
    press: () => controls.shift(-1, vehicles.gearCount),
  })
}
