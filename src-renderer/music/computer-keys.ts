import { onScopeDispose } from 'vue'
import { clamp } from '../../src-core/quantity.ts'
import { currentWorkspace } from '../shell/navigation.ts'
import { useKeyboard } from './keyboard.ts'

/** By their place, whatever the layout: the middle row is the white keys, and the row above the black. */
const CODES = [...'AWSEDFTGYHUJKOLP'].map((letter) => `Key${letter}`)
const OCTAVE_STEPS: Record<string, number> = { KeyZ: -12, KeyX: 12 }

export const BASE_KEYS = { min: 24, max: 96 }

export function shiftOctave(step: number): void {
  const keyboard = useKeyboard()
  keyboard.baseKey = clamp(keyboard.baseKey + step, BASE_KEYS.min, BASE_KEYS.max)
}

/** While it is switched on, these keys play notes in place of their shortcuts. */
export function useComputerKeys(): void {
  const keyboard = useKeyboard()
  const held = new Map<string, number>()

  function press(event: KeyboardEvent): void {
    const { code, ctrlKey, metaKey, altKey, repeat, target } = event
    const isBusy = (target as Element).closest('input, textarea, select, dialog')
    const isOn = keyboard.usesComputerKeys && currentWorkspace.value === 'design'
    if (!isOn || isBusy || ctrlKey || metaKey || altKey) return
    if (!CODES.includes(code) && !(code in OCTAVE_STEPS)) return
    event.preventDefault()
    if (repeat || held.has(code)) return
    if (code in OCTAVE_STEPS) return shiftOctave(OCTAVE_STEPS[code])
    held.set(code, keyboard.baseKey + CODES.indexOf(code))
    keyboard.press(keyboard.baseKey + CODES.indexOf(code))
  }

  function release(code: string): void {
    const key = held.get(code)
    if (key !== undefined) keyboard.release(key)
    held.delete(code)
  }

  const releaseAll = (): void => [...held.keys()].forEach(release)
  const listening = new AbortController()
  const { signal } = listening
  window.addEventListener('keydown', press, { capture: true, signal })
  window.addEventListener('keyup', ({ code }) => release(code), { capture: true, signal })
  window.addEventListener('blur', releaseAll, { signal })
  onScopeDispose(() => {
    releaseAll()
    listening.abort()
  })
}
