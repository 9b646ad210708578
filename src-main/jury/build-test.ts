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
import { openDrive, openVehicle, withDerived } from '../drives/resolve.ts'
import { soundFile } from '../library/recordings.ts'
import { openPreset } from '../patches/resolve.ts'
import type { Workstation } from '../workstation.ts'
import stimuliJob, { type StimulusSource } from './stimuli.job.ts'

type Request = z.output<typeof juryCalls.build.args>

async function openSource(
  workstation: Workstation,
  { kind, id }: SoundSource,
): Promise<StimulusSource> {
  if (kind === 'recording') {
    const sound = soundFile(workstation.library, { recording: id, channel: 0 })
    return { name: sound.name, sound }
  }
  const { patch, summary } = await openPreset(workstation, id)
  return {
    name: (summary.version ?? 1) > 1 ? `${summary.name} v${summary.version}` : summary.name,
    patch,
  }
}

/** Results and tables know a sound by its name. */
function withOwnNames(sources: readonly StimulusSource[]): StimulusSource[] {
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
  const vehicle = openVehicle(workstation, request.vehicle)
  const { drive, summary } = await withDerived(
    workstation,
    openDrive(workstation, request.drive, vehicle),
    vehicle,
    task,
  )
  const sources = withOwnNames(
    await Promise.all(request.sources.map((source) => openSource(workstation, source))),
  )

  const sounds: TestSound[] = []
  for (const { wav, ...sound } of await workstation.jobs.run(
    stimuliJob,
    { sources, drive, durationS, matchLoudness },
    task,
  )) {
    sounds.push({ ...sound, hash: await workstation.library.blobs.putBytes(wav) })
  }
  const method = [
    sources.some((source) => 'patch' in source) &&
      `Presets play the first ${durationS} s of “${summary.name}” in “${vehicle.name}”.`,
    sources.some((source) => 'sound' in source) &&
      `Recordings play channel 1 for up to ${durationS} s.`,
    matchLoudness ? 'Loudness is matched (ISO 532-1).' : 'The sounds keep their relative levels.',
    'Measures take full scale to be 94 dB.',
  ]
  return { ...settings, id: randomUUID(), sounds, method: method.filter(Boolean).join(' ') }
}
