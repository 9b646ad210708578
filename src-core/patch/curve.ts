import { z } from 'zod'

/** The order is the engine's numbering. */
export const CURVE_SHAPES = ['linear', 'exponential', 'square'] as const

const coordinate = z.number().min(-1e9).max(1e9)

export const curveSchema = z.object({
  /** How each segment runs: straight, by equal ratios (for frequencies), or as t². */
  shape: z.enum(CURVE_SHAPES),
  points: z
    .array(z.tuple([coordinate, coordinate]))
    .min(1)
    .max(1024)
    .refine((points) => points.every(([x], i) => i === 0 || x >= points[i - 1][0]), {
      message: 'points must be in rising order',
    }),
})

export type Curve = z.infer<typeof curveSchema>

export function lineBetween(from: [number, number], to: [number, number]): Curve {
  return { shape: 'linear', points: [from, to] }
}

/** For drawing. The sound comes from the engine's curve node, and a test keeps the two in step. */
export function evaluateCurve({ shape, points }: Curve, x: number): number {
  const index = points.findLastIndex(([pointX]) => pointX <= x)
  if (index < 0) return points[0][1]
  if (index === points.length - 1) return points[index][1]
  const [[x0, y0], [x1, y1]] = [points[index], points[index + 1]]
  const t = (x - x0) / (x1 - x0)
  if (shape === 'exponential' && y0 * y1 > 0) return y0 * (y1 / y0) ** t
  return y0 + (y1 - y0) * (shape === 'square' ? t * t : t)
}

export function packCurve({ shape, points }: Curve): number[] {
  return [CURVE_SHAPES.indexOf(shape), ...points.flat()]
}

/** The point stays between its neighbours. */
export function movePoint(curve: Curve, index: number, [x, y]: [number, number]): Curve {
  const between = Math.max(
    curve.points[index - 1]?.[0] ?? -Infinity,
    Math.min(curve.points[index + 1]?.[0] ?? Infinity, x),
  )
  return { ...curve, points: curve.points.with(index, [between, y]) }
}

export function insertPoint(curve: Curve, point: [number, number]): Curve {
  return { ...curve, points: [...curve.points, point].sort(([a], [b]) => a - b) }
}

/** The last point stays. */
export function removePoint(curve: Curve, index: number): Curve {
  return curve.points.length > 1 ? { ...curve, points: curve.points.toSpliced(index, 1) } : curve
}
