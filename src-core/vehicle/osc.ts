import { fromBuffer, type OscPacketOutput } from 'osc-min'
import { clamp } from '../quantity.ts'
import { INPUT_NAMES, INPUTS, type Signals } from './signals.ts'

function collect(packet: OscPacketOutput, into: Signals): void {
  if (packet.oscType === 'bundle')
    return packet.elements.forEach((element) => collect(element, into))
  const given = packet.address.replace(/^\/(revsmith\/)?/, '').toLowerCase()
  const name = INPUT_NAMES.find(
    (known) => known.toLowerCase() === given || INPUTS[known].column === given,
  )
  const { value } = packet.args[0] ?? {}
  if (!name || !['number', 'bigint', 'boolean'].includes(typeof value)) return
  const number = name === 'speed' ? Math.abs(Number(value)) : Number(value)
  if (Number.isFinite(number)) into[name] = clamp(number, INPUTS[name].min, INPUTS[name].max)
}

/** Reads messages such as "/revsmith/speed 60", alone or in bundles. Anything else on the port is ignored. */
export function signalsOfOsc(bytes: Uint8Array): Signals {
  const signals: Signals = {}
  try {
    collect(fromBuffer(new Uint8Array(bytes)), signals)
  } catch {
    return {}
  }
  return signals
}
