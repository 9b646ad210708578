// Turns what the window asks to measure into a job's input.
import { passByDurationS } from '../../src-core/acoustic-path/pass-by.ts'
import type { Task } from '../../src-core/api/call.ts'
import type { Subject } from '../../src-core/api/measure.ts'
import { SAMPLE_RATE } from '../../src-core/engine/constants.ts'
import { measuredPath, type SetUp } from '../../src-core/meters/set-up.ts'
import { steadyDrive, steadySignals } from '../../src-core/regulations/steady.ts'
import { driveOfTrace } from '../../src-core/rpm/trace.ts'
import { driveDurationS, type Drive } from '../../src-core/vehicle/drive.ts'
import { openDrive, openVehicle, withDerived } from '../drives/resolve.ts'
import { readTrace } from '../engines/traces.ts'
import { soundFile } from '../library/recordings.ts'
import type { Workstation } from '../workstation.ts'
import type { MeasureInput } from './measure.job.ts'
import { trackedDrive } from './tracked-drive.ts'

const STEADY_S = 5

async function driveOf(
  workstation: Workstation,
  subject: Subject,
  setUp: SetUp,
  task: Task,
): Promise<Drive | undefined> {
  if (subject.kind === 'recording' && subject.motion?.kind === 'tracked') {
    const sound = soundFile(workstation.library, subject.sound)
    return trackedDrive(workstation, sound, subject.motion.cylinders, task)
  }
  if (subject.kind === 'recording' && subject.motion?.kind === 'traced') {
    const traced = readTrace(workstation.library, subject.sound)
    return traced ? driveOfTrace(traced.trace) : undefined
  }
  const { motion } = subject
  if (!motion || motion.kind === 'tracked' || motion.kind === 'traced') return undefined
  if ('rpm' in motion) return steadyDrive({ rpm: motion.rpm }, STEADY_S)
  const vehicle = openVehicle(workstation, setUp.vehicle)
  if (motion.kind === 'drive') {
    const found = openDrive(workstation, motion.id, vehicle)
    return (await withDerived(workstation, found, vehicle, task)).drive
  }
  const seconds = motion.kind === 'passBy' ? passByDurationS(motion.speedKmh) : STEADY_S
  return steadyDrive(steadySignals(vehicle, motion), seconds)
}

/** A recording has already come its way to the microphone, so the path applies to patches only. */
export async function inputOf(
  workstation: Workstation,
  subject: Subject,
  setUp: SetUp,
  task: Task,
): Promise<MeasureInput> {
  const { library } = workstation
  const { field, background, backgroundDb: levelDb } = setUp
  const drive = await driveOf(workstation, subject, setUp, task)
  if (subject.kind === 'recording') {
    const fullScalePa = setUp.recordingsPa[subject.sound.recording]
    return { source: soundFile(library, subject.sound), drive, field, fullScalePa }
  }
  const { patch, bus, motion } = subject
  const frames = Math.max(1, Math.round((drive ? driveDurationS(drive) : 0) * SAMPLE_RATE))
  const standing = {
    source: { patch, plan: { frames, drive } },
    bus,
    field,
    fullScalePa: setUp.patchPa,
    path: measuredPath(setUp),
  }
  if (motion.kind !== 'passBy') return standing
  return {
    ...standing,
    passByKmh: motion.speedKmh,
    background: background
      ? { sound: soundFile(library, { recording: background, channel: 0 }), levelDb }
      : undefined,
  }
}
