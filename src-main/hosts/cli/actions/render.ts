import { SAMPLE_RATE, type Bus } from '../../../../src-core/engine/constants.ts'
import { channelsOfBus } from '../../../../src-core/engine/render.ts'
import { UserError } from '../../../../src-core/errors.ts'
import { compileLive } from '../../../../src-core/patch/compile.ts'
import { signalsRead } from '../../../../src-core/patch/signals-read.ts'
import { deriveSignals, describeDerived } from '../../../../src-core/vehicle/derive.ts'
import { driveDurationS, type Drive } from '../../../../src-core/vehicle/drive.ts'
import { withHeld } from '../../../../src-core/vehicle/rows.ts'
import type { Signals } from '../../../../src-core/vehicle/signals.ts'
import { resolveDrive, resolveVehicle } from '../../../drives/resolve.ts'
import { writeAtomically } from '../../../files/atomic-write.ts'
import { withFile } from '../../../files/file-errors.ts'
import renderJob from '../../../patches/render.job.ts'
import { resolvePatch } from '../../../patches/resolve.ts'
import type { Action, Invocation } from '../action.ts'
import type { LogFlags } from '../drive-options.ts'
import type { AudioFormatOptions } from '../options.ts'

interface Options extends AudioFormatOptions, LogFlags {
  output: string
  drive?: string
  set?: Signals
  duration?: number
  seed?: number
  bus: Bus
}

const DEFAULT_DURATION_S = 5
const DERIVABLE = ['speed', 'throttle', 'rpm'] as const

/** Held signals count as known, so a vehicle derives the others to suit them. */
async function driveOf({
  options,
  workstation,
  task,
}: Invocation<Options>): Promise<{ drive: Drive; notes: string[] }> {
  if (options.drive === undefined && (options.dbc ?? options.map))
    throw new UserError('--dbc and --map say how to read a log. Name the log with --drive.')
  const { drive, notes } =
    options.drive === undefined
      ? {
          drive: { timeS: Float64Array.of(0, options.duration ?? DEFAULT_DURATION_S), columns: {} },
          notes: [],
        }
      : await resolveDrive(workstation, options.drive, { ...options, derive: false }, task)
  if (options.vehicle === undefined) return { drive, notes }

  const vehicle = resolveVehicle(workstation, options.vehicle)
  const { drive: complete, derived } = deriveSignals(withHeld(drive, options.set ?? {}), vehicle)
  return {
    drive: complete,
    notes: derived.length > 0 ? [...notes, describeDerived(derived, vehicle)] : notes,
  }
}

export const render: Action<Options> = async (invocation) => {
  const {
    args: [reference],
    options,
    workstation,
    task,
  } = invocation
  const { output, bits, rate, bus } = options
  const stored = await resolvePatch(workstation, reference)
  const patch = { ...stored, seed: options.seed ?? stored.seed }
  const program = compileLive(patch)
  withFile(reference, () => channelsOfBus(program, bus))

  const { drive, notes } = await driveOf(invocation)
  const seconds = options.duration ?? driveDurationS(drive)
  if (seconds === 0)
    throw new UserError(
      `${options.drive}: the drive lasts no time. Add a later row, or give --duration.`,
    )

  const lacking = DERIVABLE.filter(
    (name) =>
      signalsRead(program).includes(name) &&
      !drive.columns[name] &&
      options.set?.[name] === undefined,
  )
  if (options.drive !== undefined && lacking.length > 0)
    notes.push(
      `${options.drive}: the patch follows ${lacking.join(' and ')}, which the drive lacks, so the patch’s default is used. Give --vehicle to derive it.`,
    )

  const plan = { frames: Math.round(seconds * SAMPLE_RATE), drive, held: options.set, bus }
  const { warnings, ...written } = await writeAtomically(output, (path) =>
    workstation.jobs.run(renderJob, { patch, plan, target: { path, bits, rate } }, task),
  )
  return {
    json: written,
    text: `Wrote ${seconds.toFixed(2)} s to ${output}.`,
    warnings: [...notes, ...warnings],
  }
}
