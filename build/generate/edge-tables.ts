import { kaiser, lowPassImpulse } from '../../src-core/dsp/kaiser.ts'
import { floatLiteral, header } from './c-text.ts'

const REACH_SAMPLES = 12
const RESOLUTION = 32
const CUTOFF = 0.43
const KAISER_BETA = 6
const SUBSTEPS = 16

/** The integral from each point to the end. */
function tailIntegral(values: readonly number[], step: number): number[] {
  const tail = values.map(() => 0)
  for (let i = values.length - 2; i >= 0; i--)
    tail[i] = tail[i + 1] + (step * (values[i] + values[i + 1])) / 2
  return tail
}

function table(name: string, values: readonly number[]): string {
  const kept = [...values.filter((_, index) => index % SUBSTEPS === 0), 0]
  return `static const float ${name}[] = {${kept.map(floatLiteral).join(', ')}};`
}

/** How a band-limited step and corner differ from sharp ones, against the time since the edge. */
export function edgeTablesHeader(): string {
  const step = 1 / (RESOLUTION * SUBSTEPS)
  const impulse = Array.from(
    { length: REACH_SAMPLES / step + 1 },
    (_, i) => lowPassImpulse(i * step, CUTOFF) * kaiser((i * step) / REACH_SAMPLES, KAISER_BETA),
  )
  const tail = tailIntegral(impulse, step)
  const stillToRise = tail.map((value) => (0.5 * value) / tail[0])
  return header('edge-tables', [
    `#define RS_EDGE_REACH ${floatLiteral(REACH_SAMPLES)}`,
    `#define RS_EDGE_RESOLUTION ${floatLiteral(RESOLUTION)}`,
    table(
      'RS_JUMP_RESIDUAL',
      stillToRise.map((value) => -value),
    ),
    table('RS_CORNER_RESIDUAL', tailIntegral(stillToRise, step)),
  ])
}
