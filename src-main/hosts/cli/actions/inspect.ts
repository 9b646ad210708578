import { gainToDb } from '../../../../src-core/dsp/levels.ts'
import { durationS } from '../../../../src-core/dsp/signal.ts'
import inspectJob from '../../../media/inspect.job.ts'
import type { Action } from '../action.ts'

function level(gain: number): string {
  return gain > 0 ? `${gainToDb(gain).toFixed(1)} dBFS` : 'silent'
}

export const inspect: Action<object> = async ({ args: [path], workstation, task }) => {
  const facts = await workstation.jobs.run(inspectJob, { path, name: path }, task)
  const lines = [
    `Length    ${durationS(facts).toFixed(3)} s (${facts.frames} frames)`,
    `Rate      ${facts.sampleRate} Hz`,
    `Channels  ${facts.channels}`,
    `Peak      ${level(facts.peak)}`,
    `RMS       ${level(facts.rms)}`,
    ...facts.cues.map(({ name, startS, endS }) =>
      endS > startS
        ? `Region    ${startS.toFixed(3)} to ${endS.toFixed(3)} s  ${name}`
        : `Cue       ${startS.toFixed(3)} s  ${name}`,
    ),
  ]
  return {
    json: facts,
    text: lines.join('\n'),
    warnings: facts.warnings.map((warning) => `${path}: ${warning}`),
  }
}
