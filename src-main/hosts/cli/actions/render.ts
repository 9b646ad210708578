import { SAMPLE_RATE, type Bus } from '../../../../src-core/engine/constants.ts'
import { channelsOfBus } from '../../../../src-core/engine/render.ts'
import { UserError } from '../../../../src-core/errors.ts'
import { compileLive } from '../../../../src-core/patch/compile.ts'
import { parseDriveCsv } from '../../../../src-core/vehicle/drive-csv.ts'
import { driveDurationS } from '../../../../src-core/vehicle/drive.ts'
import type { Signals } from '../../../../src-core/vehicle/signals.ts'
import { writeAtomically } from '../../../files/atomic-write.ts'
import { withFile } from '../../../files/file-errors.ts'
import { readTextFile } from '../../../files/text-file.ts'
import renderJob from '../../../patches/render.job.ts'
import { resolvePatch } from '../../../patches/resolve.ts'
import type { Action } from '../action.ts'
import type { AudioFormatOptions } from '../options.ts'

interface Options extends AudioFormatOptions {
  output: string
  drive?: string
  set?: Signals
  duration?: number
  seed?: number
  bus: Bus
}

const DEFAULT_DURATION_S = 5
const MAX_DRIVE_BYTES = 256 * 2 ** 20

export const render: Action<Options> = async ({
  args: [reference],
  options,
  workstation,
  task,
}) => {
  const { output, bits, rate, bus } = options
  const stored = await resolvePatch(workstation, reference)
  const patch = { ...stored, seed: options.seed ?? stored.seed }
  withFile(reference, () => channelsOfBus(compileLive(patch), bus))

  const drive =
    options.drive === undefined
      ? undefined
      : readTextFile(options.drive, MAX_DRIVE_BYTES, parseDriveCsv)
  const seconds = options.duration ?? (drive ? driveDurationS(drive) : DEFAULT_DURATION_S)
  if (seconds === 0)
    throw new UserError(
      `${options.drive}: the drive lasts no time. Add a later row, or give --duration.`,
    )

  const plan = { frames: Math.round(seconds * SAMPLE_RATE), drive, held: options.set, bus }
  const { warnings, ...written } = await writeAtomically(output, (path) =>
    workstation.jobs.run(renderJob, { patch, plan, target: { path, bits, rate } }, task),
  )
  return { json: written, text: `Wrote ${seconds.toFixed(2)} s to ${output}.`, warnings }
}
