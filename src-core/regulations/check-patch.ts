import { describePath } from '../acoustic-path/path.ts'
import type { Progress } from '../api/call.ts'
import { gainToDb } from '../dsp/levels.ts'
import { describeCalibration } from '../meters/calibration.ts'
import { compile } from '../patch/compile.ts'
import type { Patch } from '../patch/schema.ts'
import { rounded } from '../quantity.ts'
import { bestSet, judge } from './judge.ts'
import { combineRuns, readSpectrum, type Reading } from './reading.ts'
import { bandMinimaOf, bandSetsOf, conditionAt, maximumAt, topSpeedOf, type Rule } from './rule.ts'
import { findShift } from './shift.ts'
import { TestStand, type Rig } from './test-stand.ts'
import { verdictOf, type RuleVerdict, type SweepPoint, type Verdict } from './verdict.ts'
import { formatCrc } from '../checksum.ts'
import { imageCrc } from '../patch/image.ts'

/** The same patch with other random numbers. Run 0 has its own. */
export function withRunSeed(patch: Patch, run: number): Patch {
  return { ...patch, seed: (patch.seed + 7919 * run) % 2 ** 32 }
}

function marginAt(rule: Rule, label: string, speedKmh: number, reading: Reading): number {
  const option = rule.bandOptions.find((one) => one.label === label) ?? rule.bandOptions[0]
  const condition = conditionAt(rule, { speedKmh })
  const minima = condition && bandMinimaOf(rule, option, condition)
  const sets = bandSetsOf(rule, option)
  return Math.min(
    (maximumAt(rule, { speedKmh }) ?? Infinity) - reading.overallDb,
    reading.overallDb - (condition?.minimumDb ?? -Infinity),
    minima ? bestSet(sets, reading.bandsDb, minima, option.sumDb[condition.id]).marginDb : Infinity,
  )
}

/** Equivalent levels at each whole km/h, against the limits of the test speed below. */
function withSweep(verdict: RuleVerdict, rule: Rule, stand: TestStand): RuleVerdict {
  const sweep = Array.from({ length: topSpeedOf([rule]) + 1 }, (_, speedKmh): SweepPoint => {
    const reading = readSpectrum(stand.spectrumAt(speedKmh, false))
    const marginDb = marginAt(rule, verdict.option, speedKmh, reading)
    const overallDb = rounded(reading.overallDb, 1)
    return { speedKmh, overallDb, marginDb: marginDb === Infinity ? null : rounded(marginDb, 1) }
  })
  const dipsKmh: [number, number][] = []
  for (const { speedKmh } of sweep.filter(({ marginDb }) => (marginDb ?? 0) < 0)) {
    const last = dipsKmh.at(-1)
    if (last?.[1] === speedKmh - 1) last[1] = speedKmh
    else dipsKmh.push([speedKmh, speedKmh])
  }
  return { ...verdict, sweep, dipsKmh }
}

/** Renders every test condition of every rule, and the speeds between. `runs` are averaged. */
export function checkPatch(
  patch: Patch,
  rules: readonly Rule[],
  rig: Rig,
  { runs = 1, progress }: { runs?: number; progress?: Progress } = {},
): Verdict {
  const checksum = formatCrc(imageCrc(compile(patch).image))
  const stands = Array.from(
    { length: runs },
    (_, run) => new TestStand(withRunSeed(patch, run), rig),
  )
  const [stand] = stands
  const verdicts = rules.map((rule, index) => {
    progress?.(index / rules.length, `Checking ${rule.label}`)
    const readings = new Map(
      rule.conditions.map((condition) => {
        const all = stands.map((one) => one.read(condition))
        const highestDb = all.reduce((sum, run) => sum + run.highestDb / runs, 0)
        return [condition.id, { ...combineRuns([all]), highestDb }]
      }),
    )
    const shift = rule.shift && findShift(stand.toneFrames(rule.shift.speedsKmh))
    return withSweep(judge(rule, { readings, shift }), rule, stand)
  })
  const how = rig.moving ? 'Driving the last 10 m' : 'Standing with simulated speed'
  const overDb = gainToDb(stand.peak).toFixed(1)
  return verdictOf(verdicts, {
    calibrated: rig.fullScalePa !== undefined,
    checksum,
    setUp: [
      ['Patch', patch.name],
      ['Checksum', `${checksum} (CRC-32 of the patch image)`],
      ['Calibration', `${describeCalibration(rig.fullScalePa)} at 2 m`],
      ['Path', describePath(rig.path)],
      ['Vehicle', rig.vehicle.name],
      ['Method', `${how}; ${runs === 1 ? 'one run' : `the mean of ${runs} runs`}`],
    ],
    warnings:
      stand.peak > 1
        ? [
            `The patch peaks ${overDb} dB over full scale. A board would clip it, and read otherwise.`,
          ]
        : [],
  })
}
