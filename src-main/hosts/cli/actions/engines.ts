import { existsSync } from 'node:fs'
import { MAX_TAKES, type RpmSource } from '../../../../src-core/api/engines.ts'
import { UserError } from '../../../../src-core/errors.ts'
import type { ModelType } from '../../../../src-core/models/engine-patch.ts'
import { MAX_ORDERS } from '../../../../src-core/models/order-map.ts'
import type { Load } from '../../../../src-core/models/survey.ts'
import { firstFew, rounded } from '../../../../src-core/quantity.ts'
import { cycleOf, type EngineKind } from '../../../../src-core/rpm/engine-kind.ts'
import { TOP_RPM } from '../../../../src-core/rpm/limits.ts'
import { MAX_TRACE_CSV_BYTES } from '../../../../src-core/rpm/trace-csv.ts'
import { formatTraceCsv, rpmRange, type RpmTrace } from '../../../../src-core/rpm/trace.ts'
import { parseMap } from '../../../../src-core/vehicle/logs/map.ts'
import modelJob, { type TracedFile } from '../../../engines/engine-model.job.ts'
import traceJob from '../../../engines/rpm-trace.job.ts'
import { saveFile } from '../../../files/atomic-write.ts'
import { readTextFile } from '../../../files/text-file.ts'
import { writePatchFile } from '../../../patches/patch-file.ts'
import { inParallel } from '../../../jobs/in-parallel.ts'
import type { Action } from '../action.ts'
import type { EngineOptions } from '../engine-options.ts'

const LISTED_STRETCHES = 5

function kindOf({ cylinders, strokes, baseOrder }: EngineOptions): EngineKind {
  if (baseOrder !== undefined) return { baseOrder }
  if (cylinders === undefined)
    throw new UserError('Give --cylinders N, or --base-order N for a motor or turbine.')
  return { cylinders, strokes: strokes === '2' ? 2 : 4 }
}

function sourceOf(options: EngineOptions): RpmSource {
  const { rpmTrace, map, tachoChannel, pulsesPerTurn, fullScaleRpm, minRpm, maxRpm } = options
  if (tachoChannel !== undefined) {
    const channel = tachoChannel - 1
    return pulsesPerTurn
      ? { from: 'pulses', channel, pulsesPerTurn }
      : { from: 'level', channel, fullScaleRpm }
  }
  if (pulsesPerTurn ?? fullScaleRpm)
    throw new UserError('Name the tachometer’s channel with --tacho-channel N.')
  if (rpmTrace !== undefined)
    return {
      from: 'csv',
      name: rpmTrace,
      text: readTextFile(rpmTrace, MAX_TRACE_CSV_BYTES, String),
      map: map === undefined ? undefined : parseMap(map),
    }
  if (minRpm && maxRpm && minRpm >= maxRpm)
    throw new UserError('--min-rpm must be below --max-rpm.')
  return { from: 'sound', minRpm, maxRpm }
}

/** FILE, FILE@RPM or FILE@RPM:off. A file that has such a name is taken as it is. */
function parseTake(text: string): { path: string; rpm?: number; load?: Load } {
  const at = text.lastIndexOf('@')
  if (at < 0 || existsSync(text) || !existsSync(text.slice(0, at))) {
    return { path: existsSync(text) ? text : text.replace(/@[\d.]+(:\w+)?$/, '') }
  }
  const [, digits, load = 'on'] =
    /^([\d.]+)(?::(on|off))?$/.exec(text.slice(at + 1).toLowerCase()) ?? []
  const rpm = Number(digits)
  if (!(rpm >= 1 && rpm <= TOP_RPM)) {
    throw new UserError(
      `${text}: after "@" give an RPM from 1 to ${TOP_RPM}, as in idle.wav@800 or coast.wav@3000:off.`,
    )
  }
  return { path: text.slice(0, at), rpm, load: load === 'off' ? 'off' : 'on' }
}

function doubtsOf(name: string, { unsure }: RpmTrace): string[] {
  const long = unsure
    .filter(([startS, endS]) => endS - startS >= 0.5)
    .map(([startS, endS]) => `${startS.toFixed(1)} to ${endS.toFixed(1)} s`)
  return long.length > 0
    ? [`${name}: the RPM is unsure from ${firstFew(long, LISTED_STRETCHES)}.`]
    : []
}

export const track: Action<EngineOptions> = async ({
  args: [path],
  options,
  workstation,
  task,
}) => {
  const source = sourceOf(options)
  const needsSound = source.from === 'sound' || (source.from === 'level' && !source.fullScaleRpm)
  const kind = needsSound ? kindOf(options) : { baseOrder: 1 }
  const sound = { path, name: path, channel: options.channel - 1 }
  const { trace, seconds, warnings } = await workstation.jobs.run(
    traceJob,
    { sound, kind, source },
    task,
  )
  await saveFile(options.output, formatTraceCsv(trace, seconds))
  const [lowRpm, highRpm] = rpmRange(trace).map(Math.round)
  return {
    json: {
      lowRpm,
      highRpm,
      unsure: trace.unsure
        .map((ends) => ends.map((end) => rounded(end, 3)))
        .map(([startS, endS]) => ({ startS, endS })),
    },
    text: `Wrote ${options.output}: ${lowRpm} to ${highRpm} rpm.`,
    warnings: [...warnings, ...doubtsOf(path, trace)],
  }
}

export function modelEngine(type: ModelType): Action<EngineOptions & { maxOrder?: number }> {
  return async ({ args, options, workstation, task }) => {
    const [kind, source, { maxOrder }] = [kindOf(options), sourceOf(options), options]
    const takes = args.map(parseTake)
    const highestOrder = MAX_ORDERS / cycleOf(kind).turns
    if (takes.length > MAX_TAKES)
      throw new UserError(`A model takes at most ${MAX_TAKES} recordings, not ${takes.length}.`)
    if (type === 'orders' && maxOrder && maxOrder > highestOrder) {
      throw new UserError(
        `A model holds ${MAX_ORDERS} orders, so --max-order can be ${highestOrder} at most for this engine.`,
      )
    }
    if (source.from === 'csv' && takes.filter(({ rpm }) => !rpm).length !== 1) {
      throw new UserError('--rpm-trace describes one recording. Give exactly one without @RPM.')
    }

    const traced = await inParallel(takes, task, async ({ path, rpm, load }, part) => {
      const sound = { path, name: path, channel: options.channel - 1 }
      const { trace, warnings } = await workstation.jobs.run(
        traceJob,
        { sound, kind, source: rpm ? { from: 'steady', rpm } : source },
        part,
      )
      return { file: { sound, trace, load }, warnings: [...warnings, ...doubtsOf(path, trace)] }
    })
    const files: TracedFile[] = traced.map(({ file }) => file)
    const { patch, lowRpm, highRpm, hasBothLoads } = await workstation.jobs.run(
      modelJob,
      { files, type, kind, maxOrder },
      task,
    )
    await writePatchFile(options.output, patch)
    return {
      json: { name: patch.name, lowRpm, highRpm, hasBothLoads },
      text: `Wrote ${options.output}. ${patch.notes}`,
      warnings: traced.flatMap(({ warnings }) => warnings),
    }
  }
}
