import type { Patch } from '../../patch/schema.ts'
import { INPUTS, RATES, type InputName, type SignalName } from '../../vehicle/signals.ts'
import type { BoardSettings } from '../settings.ts'
import { callOf, plus, times, type Expression } from './expressions.ts'
import type { SketchProgram } from './program.ts'

/** As in src-engine/signals.c. */
const RATE_SMOOTHING_MS = 100

/** Returns the function that gives each signal's expression. Those that no knob sets keep the patch's default. */
export function vehicleSignals(
  sketch: SketchProgram,
  patch: Patch,
  knobs: BoardSettings['potentiometers'],
): (name: SignalName) => Expression {
  const readings: Partial<Record<InputName, Expression>> = {
    speed: times(knobs.topSpeedKmh, 'speedKnob'),
    rpm: plus(knobs.lowestRpm, times(knobs.highestRpm - knobs.lowestRpm, 'speedKnob')),
    throttle: times(100, 'throttleKnob'),
  }
  const made = new Map<SignalName, Expression>()

  function input(name: InputName): Expression {
    const reading = readings[name]
    const ms = 1000 * INPUTS[name].smoothingS
    if (reading === undefined) return patch.defaults[name] ?? INPUTS[name].initial
    return callOf(`${sketch.state('Smoother', name)}.next`, 'seconds', reading, ms, ms)
  }

  function rate(name: keyof typeof RATES): Expression {
    const source = signal(RATES[name].of)
    if (typeof source === 'number') return 0
    return times(
      RATES[name].scale,
      callOf(`${sketch.state('Rate', name)}.next`, 'seconds', source, RATE_SMOOTHING_MS),
    )
  }

  function signal(name: SignalName): Expression {
    const expression =
      made.get(name) ??
      sketch.keep(name, name in RATES ? rate(name as keyof typeof RATES) : input(name as InputName))
    made.set(name, expression)
    return expression
  }

  return signal
}
