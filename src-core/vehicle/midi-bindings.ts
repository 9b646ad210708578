import type { MidiBinding, MidiTarget } from './control-settings.ts'

export interface ControlChange {
  channel: number
  controller: number
  /** From 0 to 1. */
  position: number
}

const CONTROL_CHANGE = 0xb0
/** From here up, controller numbers are channel mode messages such as All Notes Off. */
const FIRST_MODE_MESSAGE = 120

export function readControlChange([status, controller, value]: Uint8Array):
  ControlChange | undefined {
  if ((status & 0xf0) !== CONTROL_CHANGE || controller >= FIRST_MODE_MESSAGE || value === undefined)
    return undefined
  return { channel: status & 0x0f, controller, position: value / 127 }
}

export function hears({ controller, channel }: MidiBinding, change: ControlChange): boolean {
  return controller === change.controller && (channel ?? change.channel) === change.channel
}

export function targetKey(target: MidiTarget): string {
  return target.kind === 'signal'
    ? target.signal
    : JSON.stringify([target.patch, target.node, target.param])
}

/** A fader moves one thing at a time, but may have another job in each patch. */
export function withBinding(
  bindings: readonly MidiBinding[],
  target: MidiTarget,
  change: ControlChange,
): MidiBinding[] {
  const isApart = (other: MidiTarget): boolean =>
    other.kind === 'param' && target.kind === 'param' && other.patch !== target.patch
  const kept = bindings.filter(
    (binding) =>
      targetKey(binding.target) !== targetKey(target) &&
      (!hears(binding, change) || isApart(binding.target)),
  )
  return [...kept, { controller: change.controller, channel: change.channel, target }]
}
