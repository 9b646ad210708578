import { kaiser, lowPassImpulse } from '../../src-core/dsp/kaiser.ts'
import { floatLiteral, header } from './c-text.ts'

const REACH_SAMPLES = 6
const RESOLUTION = 64
const KAISER_BETA = 6.5

/** For the sampler: one wing of a low-pass at Nyquist, and then zeros for two more samples. */
export function sincTableHeader(): string {
  const wing = Array.from({ length: (REACH_SAMPLES + 2) * RESOLUTION + 2 }, (_, i) => {
    const time = i / RESOLUTION
    return lowPassImpulse(time, 0.5) * kaiser(time / REACH_SAMPLES, KAISER_BETA)
  })
  return header('sinc-table', [
    `#define RS_SINC_REACH ${REACH_SAMPLES}`,
    `#define RS_SINC_RESOLUTION ${floatLiteral(RESOLUTION)}`,
    `static const float RS_SINC[] = {${wing.map(floatLiteral).join(', ')}};`,
  ])
}
