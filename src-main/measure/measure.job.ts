import { measureSound, type MeasureOptions } from '../../src-core/meters/measure.ts'
import type { Measurement } from '../../src-core/meters/metrics.ts'
import { defineJob } from '../jobs/job.ts'
import { withScene, type Scene } from './scene.ts'

export type MeasureInput = Scene & MeasureOptions

/** Every meter, for a recording or for a patch along its plan's drive. */
export default defineJob<MeasureInput, Measurement>('measure', (input, progress) =>
  withScene(input, (heard, warnings) => {
    const drive = input.drive ?? ('patch' in input.source ? input.source.plan.drive : undefined)
    const measurement = measureSound(heard, { ...input, drive }, progress)
    return { ...measurement, warnings: [...warnings, ...measurement.warnings] }
  }),
)
