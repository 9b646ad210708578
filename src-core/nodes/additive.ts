import { timbreSchema, type Timbre } from '../music/timbre.ts'
import {
  AUDIO_OUT,
  declareNode,
  frequencyParam,
  levelParam,
  ratioParam,
  timeParam,
  triggerParam,
} from './declaration.ts'

const LEVELS_A_DB = Math.log2(10) / 20
const NO_LEVEL = -100

/** The layout is described in additive.c. */
function pack({ referenceHz, timesS, partials }: Timbre): number[] {
  const table = [referenceHz, timesS.length, ...timesS]
  const rising = partials.toSorted((a, b) => a.ratio - b.ratio)
  for (let first = 0; first < rising.length; first += 4) {
    const four = [0, 1, 2, 3].map((lane) => rising.at(first + lane))
    table.push(...four.map((partial) => partial?.ratio ?? 1))
    for (const time of timesS.keys())
      table.push(...four.map((one) => (one ? LEVELS_A_DB * one.levelsDb[time] : NO_LEVEL)))
  }
  return table
}

export default declareNode({
  type: 'additive',
  label: 'Additive tone',
  group: 'Sources',
  help: 'Up to 64 partials, each dying away in its own time: a piano string, a bell, or a note measured by Make instrument.',
  outputs: AUDIO_OUT,
  params: {
    trigger: triggerParam('Trigger', 'Starts the note when it comes on.'),
    frequencyHz: frequencyParam('Frequency', 261.6, 'Of a partial whose ratio is 1.', 8),
    levelDb: levelParam(0, 'At 0 dB and full velocity the partials have their listed levels.'),
    length: ratioParam('Length', 8, 'Multiplies every partial’s time to die away.'),
    keyFollowPct: {
      label: 'Higher is shorter',
      unit: '%',
      min: 0,
      max: 150,
      initial: 50,
      help: 'At 100 % a note an octave up dies away in half the time.',
    },
    brightnessDb: {
      label: 'Brightness',
      unit: 'dB/oct',
      min: -12,
      max: 6,
      initial: 0,
      help: 'Tilts the partials.',
    },
    softeningDb: {
      label: 'Softer is darker',
      unit: 'dB/oct',
      min: 0,
      max: 12,
      initial: 3,
      help: 'The tilt that is taken off at half velocity.',
    },
    attackMs: timeParam('Attack', 3, 'The time to full level.'),
    releaseMs: timeParam('Release', 60, 'The time constant once it is damped.'),
  },
  options: {
    ending: {
      label: 'Trigger off',
      choices: { damped: 'Damps it', ringing: 'Rings on' },
      help: 'A piano string is damped when its key comes up; a bell rings on.',
    },
  },
  data: {
    schema: timbreSchema,
    initial: {
      referenceHz: 261.6,
      timesS: [0, 1],
      partials: [1, 2, 3, 4].map((n) => ({ ratio: n, levelsDb: [-12 - 6 * n, -16 - 12 * n] })),
    },
    pack,
  },
})
