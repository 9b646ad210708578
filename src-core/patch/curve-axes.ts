import { following, type ParamDeclaration } from '../nodes/declaration.ts'
import { usefulRange } from '../nodes/useful-range.ts'
import { clamp, positionOf, valueAt, type Quantity } from '../quantity.ts'
import { SIGNALS, type SignalName } from '../vehicle/signals.ts'
import { lineBetween, type Curve } from './curve.ts'
import type { Follow } from './schema.ts'

/** Shares of a parameter's whole range. */
const MARGIN = 0.1
const NEW_CURVE_RISE = 0.1

function extent({ points }: Curve, axis: 0 | 1): number[] {
  const values = points.map((point) => point[axis])
  return [Math.min(...values), Math.max(...values)]
}

/** What to plot for a follow: the signal's usual span, and the part of the parameter's range that is in use. */
export function axesOfFollow(follow: Follow, declared: Quantity): { x: Quantity; y: Quantity } {
  const param = usefulRange(declared, extent(follow, 1))
  const { usual, unit } = SIGNALS[follow.signal]
  const [firstX, lastX] = extent(follow, 0)
  const [low, high] = extent(follow, 1).map((value) => positionOf(value, param))
  const rounded = (position: number): number =>
    clamp(Number(valueAt(position, param).toPrecision(2)), param.min, param.max)
  return {
    x: { min: Math.min(usual[0], firstX), max: Math.max(usual[1], lastX), unit },
    y: {
      min: rounded(low - MARGIN),
      max: rounded(high + MARGIN),
      unit: param.unit,
      scale: param.scale,
    },
  }
}

/** It hands the signal on as it is, so its plot would show nothing. */
export function isPassThrough({ signal, shape, points }: Follow): boolean {
  return shape === 'linear' && String(points) === String(following(signal).points)
}

/** What to plot for a curve whose values have no declared range. */
export function axesOfCurve(curve: Curve): { x: Quantity; y: Quantity } {
  const [x, y] = ([0, 1] as const).map((axis) => {
    const [min, max] = extent(curve, axis)
    const margin = axis === 0 && max > min ? 0 : (max - min || Math.abs(max) || 1) * MARGIN
    return { min: min - margin, max: max + margin, unit: '' }
  })
  return { x, y }
}

/** A gentle rise from the present value, so that following is heard at once. A bare input takes the signal as it is. */
export function newFollow(signal: SignalName, declared: ParamDeclaration, value: number): Follow {
  const param = usefulRange(declared, [value])
  if (declared.socket === 'control' && param.max !== declared.max) return following(signal)
  const [from, to] = SIGNALS[signal].usual
  const at = positionOf(value, param)
  const risesToValue = param.unit === 'dB' || at + NEW_CURVE_RISE > 1
  const [low, high] = risesToValue
    ? [valueAt(at - NEW_CURVE_RISE, param), value]
    : [value, valueAt(at + NEW_CURVE_RISE, param)]
  return { signal, ...lineBetween([from, low], [to, high]) }
}

/** The same curve, stretched over another signal's usual span. */
export function followAnother(follow: Follow, signal: SignalName): Follow {
  const [[oldFrom, oldTo], [from, to]] = [SIGNALS[follow.signal].usual, SIGNALS[signal].usual]
  return {
    ...follow,
    signal,
    points: follow.points.map(([x, y]) => [
      from + ((x - oldFrom) * (to - from)) / (oldTo - oldFrom),
      y,
    ]),
  }
}
