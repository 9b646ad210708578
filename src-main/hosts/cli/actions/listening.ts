import {
  REFERENCE_DISTANCE_M,
  type AcousticPath,
  type Response,
} from '../../../../src-core/acoustic-path/path.ts'
import { UserError } from '../../../../src-core/errors.ts'
import { pascalsOf } from '../../../../src-core/meters/calibration.ts'
import calibrateJob from '../../../measure/calibrate.job.ts'
import responseJob from '../../../measure/response.job.ts'
import type { Scene } from '../../../measure/scene.ts'
import type { SoundFile } from '../../../media/audio-file.ts'
import type { Invocation } from '../action.ts'
import type { BackgroundFlags, ListeningFlags } from '../listening-options.ts'

type Listener = Invocation<ListeningFlags & { channel?: number }>

export interface Listening {
  fullScalePa?: number
  path: AcousticPath
  warnings: string[]
}

export const UNCALIBRATED =
  'uncalibrated: full scale is taken to be 1 Pa (94 dB). Give the true figure with --full-scale-pa.'

export function soundAt(path: string, channelNumber = 1): SoundFile {
  return { path, name: path, channel: channelNumber - 1 }
}

async function calibrationOf({
  options,
  workstation,
  task,
}: Listener): Promise<number | undefined> {
  const { fullScalePa, fullScaleDb, calibrator, calibratorDb, channel } = options
  if ([fullScalePa, fullScaleDb, calibrator].filter((given) => given !== undefined).length > 1)
    throw new UserError('Give only one of --full-scale-pa, --full-scale-db and --calibrator.')
  if (calibrator !== undefined) {
    const input = { sound: soundAt(calibrator, channel), levelDb: calibratorDb ?? 94 }
    return workstation.jobs.run(calibrateJob, input, task)
  }
  if (calibratorDb !== undefined) throw new UserError('--calibrator-db needs --calibrator.')
  return fullScaleDb === undefined ? fullScalePa : pascalsOf(fullScaleDb)
}

/** Reads the files that the calibration and path flags name. */
export async function resolveListening(invocation: Listener): Promise<Listening> {
  const { options, workstation, task } = invocation
  const warnings: string[] = []
  async function read(path?: string): Promise<Response | undefined> {
    if (path === undefined) return undefined
    const result = await workstation.jobs.run(responseJob, { path, name: path }, task)
    warnings.push(...result.warnings)
    return result.response
  }
  const path = {
    loudspeaker: await read(options.loudspeaker),
    cabin: await read(options.cabin),
    distanceM: options.distance ?? REFERENCE_DISTANCE_M,
  }
  return { fullScalePa: await calibrationOf(invocation), path, warnings }
}

export function backgroundOf({ background, backgroundDb }: BackgroundFlags): Scene['background'] {
  return background === undefined
    ? undefined
    : { sound: soundAt(background), levelDb: backgroundDb }
}
