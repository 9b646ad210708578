import { existsSync } from 'node:fs'
import { passByDurationS } from '../../../../src-core/acoustic-path/pass-by.ts'
import { SAMPLE_RATE, type Bus } from '../../../../src-core/engine/constants.ts'
import { channelsOfBus } from '../../../../src-core/engine/render.ts'
import { UserError } from '../../../../src-core/errors.ts'
import { describeCalibration } from '../../../../src-core/meters/calibration.ts'
import type { SoundField } from '../../../../src-core/meters/loudness.ts'
import { seriesCsv, type NamedMeasurement } from '../../../../src-core/meters/csv.ts'
import {
  FIGURE_NAMES,
  FIGURES,
  formatMetric,
  type Measurement,
} from '../../../../src-core/meters/metrics.ts'
import { compileLive } from '../../../../src-core/patch/compile.ts'
import { deriveSignals } from '../../../../src-core/vehicle/derive.ts'
import { driveDurationS, type Drive } from '../../../../src-core/vehicle/drive.ts'
import { withHeld } from '../../../../src-core/vehicle/rows.ts'
import type { Signals } from '../../../../src-core/vehicle/signals.ts'
import { resolveDrive, resolveVehicle } from '../../../drives/resolve.ts'
import { saveFile } from '../../../files/atomic-write.ts'
import { withFile } from '../../../files/file-errors.ts'
import { inParallel } from '../../../jobs/in-parallel.ts'
import measureJob from '../../../measure/measure.job.ts'
import type { PatchSource } from '../../../measure/scene.ts'
import { trackedDrive } from '../../../measure/tracked-drive.ts'
import { resolvePatch } from '../../../patches/resolve.ts'
import type { Action, Invocation } from '../action.ts'
import type { LogFlags } from '../drive-options.ts'
import type { BackgroundFlags, ListeningFlags } from '../listening-options.ts'
import {
  backgroundOf,
  resolveListening,
  soundAt,
  UNCALIBRATED,
  type Listening,
} from './listening.ts'

interface Options extends ListeningFlags, BackgroundFlags, LogFlags {
  channel: number
  bus: Bus
  field: SoundField
  drive?: string
  set?: Signals
  cylinders?: number
  duration?: number
  passBy?: number
  csv?: string
  step?: number
}

const DEFAULT_DURATION_S = 5

function namesPatch(reference: string): boolean {
  return (
    /\.revpatch$/i.test(reference) || !(existsSync(reference) || /\.[a-z]\w{1,3}$/i.test(reference))
  )
}

async function driveOf({
  args: [name],
  options,
  workstation,
  task,
}: Invocation<Options>): Promise<{ drive: Drive; notes: string[] }> {
  const { passBy, set, cylinders } = options
  if (cylinders !== undefined) {
    if (namesPatch(name) || (options.drive ?? set) !== undefined)
      throw new UserError('--cylinders is for a recording with no --drive or --set.')
    const sound = soundAt(name, options.channel)
    return { drive: await trackedDrive(workstation, sound, cylinders, task), notes: [] }
  }
  const seconds = passBy ? passByDurationS(passBy) : DEFAULT_DURATION_S
  const { drive, notes } =
    options.drive === undefined
      ? { drive: { timeS: Float64Array.of(0, seconds), columns: {} }, notes: [] }
      : await resolveDrive(workstation, options.drive, { ...options, derive: false }, task)
  return { drive: withHeld(drive, { ...(passBy && { speed: passBy }), ...set }), notes }
}

async function patchSource(
  { args: [reference], options, workstation }: Invocation<Options>,
  given: Drive,
): Promise<PatchSource> {
  const patch = await resolvePatch(workstation, reference)
  withFile(reference, () => channelsOfBus(compileLive(patch), options.bus))
  const drive =
    (options.vehicle ?? options.passBy) === undefined
      ? given
      : deriveSignals(given, resolveVehicle(workstation, options.vehicle)).drive
  const frames = Math.round((options.duration ?? driveDurationS(drive)) * SAMPLE_RATE)
  if (frames === 0)
    throw new UserError(
      `${options.drive}: the drive lasts no time. Add a later row, or give --duration.`,
    )
  return { patch, plan: { frames, drive }, channel: options.channel - 1 }
}

function linesOf({ figures, missing }: Measurement): string[] {
  return FIGURE_NAMES.map((name) => {
    const [value, metric] = [figures[name], FIGURES[name]]
    const shown = value === null ? '–' : formatMetric(metric, value)
    return `${metric.label.padEnd(35)}${shown.padEnd(13)}${missing[name] ?? metric.method}`
  })
}

/** Measures the invocation's one argument. */
async function measureOne(
  invocation: Invocation<Options>,
  listening: Omit<Listening, 'warnings'>,
): Promise<NamedMeasurement & { warnings: string[] }> {
  const {
    args: [name],
    options,
    workstation,
    task,
  } = invocation
  const { bus, field, passBy: passByKmh, step: stepS } = options
  const { drive, notes } = await driveOf(invocation)
  const scene = namesPatch(name)
    ? { source: await patchSource(invocation, drive) }
    : { source: soundAt(name, options.channel), drive }
  const input = {
    ...scene,
    ...listening,
    bus,
    field,
    passByKmh,
    stepS,
    background: backgroundOf(options),
  }
  const measurement = await workstation.jobs.run(measureJob, input, task)
  const { missing, calibrated } = measurement
  const faults = Object.values(missing).filter((reason) => reason.startsWith('The sound'))
  const own = [...faults, ...(calibrated ? [] : [UNCALIBRATED])].map((fault) => `${name}: ${fault}`)
  return { name, measurement, warnings: [...notes, ...measurement.warnings, ...own] }
}

function jsonOf({ name, measurement }: NamedMeasurement): object {
  const { figures, missing, calibrated, fullScalePa, durationS, bands, specificLoudness } =
    measurement
  const methods = Object.fromEntries(FIGURE_NAMES.map((figure) => [figure, FIGURES[figure].method]))
  return {
    name,
    ...figures,
    calibrated,
    fullScalePa,
    durationS,
    missing,
    methods,
    bands,
    specificLoudness,
  }
}

export const measure: Action<Options> = async (invocation) => {
  const { args, options } = invocation
  const { bus, passBy } = options
  if (options.cabin !== undefined && bus !== 'interior')
    throw new UserError('--cabin applies to interior sound. Add --bus interior.')
  if (bus === 'interior' && (options.loudspeaker ?? options.distance ?? passBy) !== undefined)
    throw new UserError('--loudspeaker, --distance and --pass-by apply to exterior sound only.')
  const { warnings, ...listening } = await resolveListening(invocation)
  const sounds = await inParallel(args, invocation.task, (name, task) =>
    measureOne({ ...invocation, args: [name], task }, listening),
  )
  if (options.csv !== undefined) await saveFile(options.csv, seriesCsv(sounds))

  const isBatch = sounds.length > 1
  const lines = sounds.flatMap(({ name, measurement }) =>
    isBatch ? [name, ...linesOf(measurement), ''] : linesOf(measurement),
  )
  return {
    json: isBatch ? sounds.map(jsonOf) : jsonOf(sounds[0]),
    text: [...lines, describeCalibration(listening.fullScalePa)].join('\n'),
    warnings: [...new Set([...warnings, ...sounds.flatMap((sound) => sound.warnings)])],
  }
}
