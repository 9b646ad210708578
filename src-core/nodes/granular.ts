import { lineBetween } from '../patch/curve.ts'
import {
  amountParam,
  AUDIO_OUT,
  declareNode,
  levelParam,
  type ParamDeclaration,
} from './declaration.ts'

function semitones(label: string, limit: number, initial: number, help: string): ParamDeclaration {
  return { label, unit: 'st', min: -limit, max: limit, initial, help }
}

function grainLength(label: string, initial: number, help: string): ParamDeclaration {
  return { label, unit: 'ms', min: 46, max: 4000, initial, scale: 'log', help }
}

export default declareNode({
  type: 'granular',
  label: 'Granular voice',
  group: 'Sources',
  help: 'Eight threads play grain after grain from random places in a recording. Pitch leaves a grain’s length unchanged.',
  outputs: AUDIO_OUT,
  params: {
    levelDb: levelParam(0, 'At 0 dB the voice is as loud as its recording.'),
    rise: {
      ...amountParam('Pitch rise', 0, 'How much of the pitch range and the detune applies.'),
      follows: { signal: 'rpm', ...lineBetween([0, 0], [12_000, 1]) },
    },
    pitchSt: semitones('Base pitch', 36, 0, 'The pitch with no rise, before shaping.'),
    rangeSt: semitones(
      'Pitch range',
      36,
      12,
      'Added to the base pitch at full rise, before shaping.',
    ),
    intervalSt: semitones('Interval', 24, 0, 'A fixed offset, after shaping.'),
    detuneSt: semitones('Detune', 24, 0, 'Added at full rise, after shaping.'),
    shorten: {
      ...amountParam('Shorten', 0, 'Moves the mean grain length from the longest to the shortest.'),
      follows: { signal: 'speed', ...lineBetween([0, 0], [200, 1]) },
    },
    longestMs: grainLength('Longest grain', 400, 'The mean length at rest.'),
    shortestMs: grainLength('Shortest grain', 120, 'The mean length when fully shortened.'),
    spreadMs: {
      label: 'Spread',
      unit: 'ms',
      min: 0,
      max: 1000,
      initial: 40,
      help: 'A grain differs from the mean by up to this much, and is never under 2048 samples.',
    },
    window: amountParam('Window', 1, 'The Tukey window, from rectangular (0) to Hann (1).'),
  },
  options: {
    shape: {
      label: 'Pitch shape',
      choices: { linear: 'Linear', quadratic: 'Quadratic', cubic: 'Cubic' },
      help: 'Raises base pitch plus range, in semitones, to a power and keeps its sign. The total stays within four octaves.',
    },
  },
  audio: { fewestSamples: 4096 },
})
