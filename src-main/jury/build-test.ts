import { randomUUID } from 'node:crypto'
import type { z } from 'zod'
import type { Task } from '../../src-core/api/call.ts'
import type { juryCalls, SoundSource } from '../../src-core/api/jury.ts'
import { UserError } from '../../src-core/errors.ts'
import {
  MAX_PAIRED_SOUNDS,
  type ListeningTest,
  type TestSound,
} from '../../src-core/jury/schema.ts'
import { freeName } from '../../src-core/library/free-name.ts'
import { suitedVehicle } from '../../src-core/vehicle/suited-vehicle.ts'
import { openDrive, openVehicle, withDerived } from '../drives/resolve.ts'
import { soundFile } from '../library/recordings.ts'
import { openPreset } from '../patches/resolve.ts'
import type { Workstation } from '../workstation.ts'
import stimuliJob, { type StimulusSource } from './stimuli.job.ts'

type Request = z.output<typeof juryCalls.build.args>

type Source = StimulusSource & { driven?: string }

async function openSource(
  workstation: Workstation,
  { kind, id }: SoundSource,
  request: Request,
  task: Task,
): Promise<Source> {
  if (kind === 'recording') {
    const sound = soundFile(workstation.library, { recording: id, channel: 0 })
    return { name: sound.name, sound }
  }
  const { patch, summary } = await openPreset(workstation, id)
  const vehicle = openVehicle(workstation, request.vehicle || suitedVehicle(patch))
  const opened = openDrive(workstation, request.drive, vehicle)
  const { drive } = await withDerived(workstation, opened, vehicle, task)
  return {
    name: (summary.version ?? 1) > 1 ? `${summary.name} v${summary.version}` : summary.name,
    patch,
    drive,
    driven: `“${opened.summary.name}” in “${vehicle.name}”`,
  }
}

/** Results and tables know a sound by its name. */
function withOwnNames(sources: readonly Source[]): Source[] {
  const taken = new Set<string>()
  return sources.map((source) => {
    const name = freeName(source.name, (candidate) => taken.has(candidate.toLowerCase()))
    taken.add(name.toLowerCase())
    return { ...source, name }
  })
}

export async function buildTest(
  workstation: Workstation,
  request: Request,
  task: Task,
): Promise<ListeningTest> {
  const { settings, durationS, matchLoudness } = request
  if (settings.design === 'pairs' && request.sources.length > MAX_PAIRED_SOUNDS) {
    throw new UserError(
      `A test of pairs takes at most ${MAX_PAIRED_SOUNDS} sounds. Choose fewer, or have them rated.`,
    )
  }
  const sources = withOwnNames(
    await Promise.all(
      request.sources.map((source) => openSource(workstation, source, request, task)),
    ),
  )

  const sounds: TestSound[] = []
  for (const { wav, ...sound } of await workstation.jobs.run(
    stimuliJob,
    { sources, durationS, matchLoudness },
    task,
  )) {
    sounds.push({ ...sound, hash: await workstation.library.blobs.putBytes(wav) })
  }
  const ways = Map.groupBy(
    sources.filter(({ driven }) => driven),
    ({ driven }) => driven,
  )
  const method = [
    ...[...ways].map(([driven, presets]) =>
      ways.size === 1
        ? `Presets play the first ${durationS} s of ${driven}.`
        : `${presets.map(({ name }) => name).join(', ')}: the first ${durationS} s of ${driven}.`,
    ),
    sources.some((source) => 'sound' in source) &&
      `Recordings play channel 1 for up to ${durationS} s.`,
    matchLoudness ? 'Loudness is matched (ISO 532-1).' : 'The sounds keep their relative levels.',
    'Measures take full scale to be 94 dB.',
  ]
  return { ...settings, id: randomUUID(), sounds, method: method.filter(Boolean).join(' ') }
}
