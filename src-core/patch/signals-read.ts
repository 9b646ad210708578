import { SIGNAL_NAMES, SIGNALS, type SignalName } from '../vehicle/signals.ts'
import type { Program } from './compile.ts'

/** The vehicle signals that something heard follows or reads. */
export function signalsRead({ steps }: Program): SignalName[] {
  return SIGNAL_NAMES.filter((name, index) =>
    steps.some(
      ({ operation, paramSlots }) =>
        paramSlots.includes(SIGNALS[name].slot) ||
        (operation.type.type === 'signal' && operation.options[0] === index),
    ),
  )
}
