import { UserError } from '../../../../src-core/errors.ts'
import { requireInstrument } from '../../../../src-core/music/instrument.ts'
import { MAX_MIDI_BYTES } from '../../../../src-core/music/midi-file.ts'
import {
  instrumentOf,
  parsePrograms,
  programName,
  type ProgramMap,
} from '../../../../src-core/music/programs.ts'
import { readScore } from '../../../../src-core/music/score.ts'
import { counted } from '../../../../src-core/quantity.ts'
import { writeAtomically } from '../../../files/atomic-write.ts'
import { withFile } from '../../../files/file-errors.ts'
import { readSmallFile } from '../../../files/text-file.ts'
import scoreJob from '../../../music/score.job.ts'
import { resolvePatch } from '../../../patches/resolve.ts'
import type { Action } from '../action.ts'
import type { AudioFormatOptions } from '../options.ts'

interface Options extends AudioFormatOptions {
  output: string
  instrument?: string[]
}

function programMapOf(flags: readonly string[]): ProgramMap {
  return Object.fromEntries(
    flags.flatMap((flag) =>
      withFile(`--instrument ${flag}`, () => {
        const [, programs, reference] = /^([^=]+)=(.+)$/.exec(flag) ?? []
        if (!reference) throw new UserError('give programs and a patch, as in 41-48=piano.')
        return parsePrograms(programs).map((program) => [program, reference])
      }),
    ),
  )
}

export const midi: Action<Options> = async ({ args: [file], options, workstation, task }) => {
  const { output, bits, rate } = options
  const changes = programMapOf(options.instrument ?? [])
  const score = readSmallFile(file, MAX_MIDI_BYTES, readScore)
  const parts = score.parts.map(({ channel, program, notes }) => ({
    channel,
    program,
    programName: programName(program),
    notes: notes.length,
    instrument: instrumentOf(program, changes),
  }))
  const references = [...new Set(parts.map(({ instrument }) => instrument))]
  const patches = await Promise.all(references.map((name) => resolvePatch(workstation, name)))
  patches.forEach((patch, at) => withFile(references[at], () => requireInstrument(patch)))
  const patchOfPart = parts.map(({ instrument }) => references.indexOf(instrument))

  const { warnings, ...written } = await writeAtomically(output, (path) =>
    workstation.jobs.run(
      scoreJob,
      { score, patches, patchOfPart, target: { path, bits, rate } },
      task,
    ),
  )
  const seconds = written.frames / written.sampleRate
  return {
    json: {
      format: score.format,
      notes: score.noteCount,
      lengthS: score.lengthS,
      parts,
      ...written,
    },
    text: `Wrote ${counted(score.noteCount, 'note')} on ${references.join(', ')} to ${output} (${seconds.toFixed(1)} s).`,
    warnings,
  }
}
