import { defineStore } from 'pinia'
import { ref, shallowRef } from 'vue'
import { nodeType } from '../../src-core/nodes/catalogue.ts'
import { setParam } from '../../src-core/patch/edits.ts'
import { valueAt } from '../../src-core/quantity.ts'
import type { MidiBinding, MidiTarget } from '../../src-core/vehicle/control-settings.ts'
import {
  hears,
  readControlChange,
  targetKey,
  withBinding,
  type ControlChange,
} from '../../src-core/vehicle/midi-bindings.ts'
import { INPUTS, type Signals } from '../../src-core/vehicle/signals.ts'
import { usePatch } from '../design/patch.ts'
import { useNotices } from '../shell/notices.ts'
import { newGesture } from '../ui/gesture.ts'
import { useControls } from './controls.ts'

/** Fader moves closer together than this are one undo step. */
const GESTURE_MS = 1000
const NO_ACCESS = 'MIDI is not available. Allow this window to use MIDI devices, then try again.'

/** MIDI faders, which move signals and parameters. Access is asked for only once it is wanted. */
export const useMidi = defineStore('midi', () => {
  const [controls, editor] = [useControls(), usePatch()]
  const devices = ref<string[]>([])
  const problem = ref('')
  const learning = shallowRef<MidiTarget>()
  /** Where the faders have put the signals. */
  const signals = shallowRef<Signals>({ speed: 0, throttle: 0 })
  const listeners = new Set<(message: Uint8Array) => void>()
  let access: Promise<void> | undefined
  let gesture = { name: '', atMs: -Infinity }

  function move(target: MidiTarget, position: number): void {
    if (target.kind === 'signal') {
      const {
        usual: [min, max],
        smoothingS,
      } = INPUTS[target.signal]
      const value = min + (max - min) * position
      signals.value = {
        ...signals.value,
        [target.signal]: smoothingS > 0 ? value : Math.round(value),
      }
      return
    }
    const node =
      editor.patch.name === target.patch && editor.patch.nodes.find(({ id }) => id === target.node)
    const param = node && nodeType(node.type).params[target.param]
    if (!param) return
    const atMs = performance.now()
    gesture = { name: atMs - gesture.atMs > GESTURE_MS ? newGesture() : gesture.name, atMs }
    editor.edit(
      (patch) => setParam(patch, target.node, target.param, valueAt(position, param)),
      gesture.name,
    )
  }

  function receive(change: ControlChange): void {
    if (learning.value) {
      void controls.configure({ midi: withBinding(controls.settings.midi, learning.value, change) })
      learning.value = undefined
    } else
      for (const binding of controls.settings.midi)
        if (hears(binding, change)) move(binding.target, change.position)
  }

  function onMessage({ data }: MIDIMessageEvent): void {
    const change = data && readControlChange(data)
    if (change) receive(change)
    if (data) for (const listener of listeners) listener(data)
  }

  function listen({ inputs }: MIDIAccess): void {
    devices.value = []
    inputs.forEach((input) => {
      // A listener leaves `onmidimessage` free for others, but does not open the port by itself.
      input.addEventListener('midimessage', onMessage)
      void input.open().catch(() => undefined)
      if (input.state === 'connected') devices.value.push(input.name ?? input.id)
    })
  }

  async function request(): Promise<void> {
    const midi = await navigator.requestMIDIAccess()
    midi.addEventListener('statechange', () => listen(midi))
    listen(midi)
    problem.value = ''
  }

  function connect(): Promise<void> {
    return (access ??= request().catch(() => {
      ;[access, problem.value] = [undefined, NO_ACCESS]
    }))
  }

  function onEveryMessage(listener: (message: Uint8Array) => void): void {
    listeners.add(listener)
  }

  function bindingOf(target: MidiTarget): MidiBinding | undefined {
    return controls.settings.midi.find((binding) => targetKey(binding.target) === targetKey(target))
  }

  function isLearning(target: MidiTarget): boolean {
    return learning.value !== undefined && targetKey(learning.value) === targetKey(target)
  }

  /** The next fader to move takes the target. Asking again while it waits frees the target instead. */
  async function toggleLearning(target: MidiTarget): Promise<void> {
    if (isLearning(target)) {
      learning.value = undefined
      return controls.configure({
        midi: controls.settings.midi.filter((binding) => binding !== bindingOf(target)),
      })
    }
    await connect()
    if (problem.value) useNotices().show('error', problem.value)
    else learning.value = target
  }

  void controls.loaded.then(() => {
    if (controls.settings.midi.some(({ target }) => target.kind === 'param')) void connect()
  })

  return {
    devices,
    problem,
    signals,
    connect,
    onEveryMessage,
    bindingOf,
    isLearning,
    toggleLearning,
  }
})
