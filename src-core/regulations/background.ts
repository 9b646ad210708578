// What a track's background noise adds to a run is taken off in the steps that each rule lays down.
import type { Reading } from './reading.ts'
import type { Rule } from './rule.ts'

type Correction = NonNullable<Rule['background']>

function corrected(
  levelDb: number,
  backgroundDb: number,
  steps: Correction['bands'],
): number | undefined {
  const step = steps.find(({ overDb }) => levelDb - backgroundDb > overDb)
  return step && Math.max(0, levelDb - step.lessDb)
}

/** A band that is too near the background reads 0 dB. A run that is too near it has no reading. */
export function lessBackground(
  reading: Reading,
  background: Reading,
  { overall, bands, bandsNeedOverallDb }: Correction,
): Reading | undefined {
  const overallDb = corrected(reading.overallDb, background.overallDb, overall)
  if (overallDb === undefined) return undefined
  const hasBands = reading.overallDb - background.overallDb >= bandsNeedOverallDb
  const bandsDb = reading.bandsDb.map((levelDb, band) =>
    hasBands ? (corrected(levelDb, background.bandsDb[band], bands) ?? 0) : 0,
  )
  return { overallDb, highestDb: overallDb, bandsDb }
}
