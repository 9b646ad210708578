import {
  AUDIO_OUT,
  declareNode,
  levelParam,
  ratioParam,
  timeParam,
  triggerParam,
  type ParamDeclaration,
} from './declaration.ts'

function place(label: string, initial: number, help: string): ParamDeclaration {
  return { label, unit: '%', min: 0, max: 100, initial, help }
}

const sampler = declareNode({
  type: 'sampler',
  label: 'Sampler',
  group: 'Sources',
  help: 'Plays a recording round and round, or once. Speed and pitch move together, as on tape, up to 16 times. Above its own speed it filters out what would fold back, which costs more the faster it plays.',
  outputs: AUDIO_OUT,
  params: {
    trigger: triggerParam(
      'Play',
      'Starts from the beginning when it comes on. A loop stops when it goes off.',
      1,
    ),
    levelDb: levelParam(0, 'At 0 dB it is as loud as its recording.'),
    speed: ratioParam('Speed', 8, 'For an engine loop, the RPM wanted over the RPM recorded.'),
    pitchSt: {
      label: 'Pitch',
      unit: 'st',
      min: -48,
      max: 48,
      initial: 0,
      help: 'On top of the speed.',
    },
    startPct: place('Start', 0, 'Where in the recording it starts.'),
    endPct: place('End', 100, 'Where it turns back or stops, at least 64 samples after the start.'),
    crossfadeMs: timeParam(
      'Cross-fade',
      20,
      'The overlap of a loop’s two ends, at equal power. Use 0 for a loop that is already seamless.',
      { min: 0, max: 1000 },
    ),
  },
  options: {
    mode: {
      label: 'Mode',
      choices: { loop: 'Loop', once: 'Once' },
      help: 'Once plays to the end, however short the trigger.',
    },
  },
  audio: { fewestSamples: 256, whole: true },
})

export default sampler

/** The start and the end of the part that plays. */
export function samplerEndsPct(params: Readonly<Record<string, number>>): number[] {
  return ['startPct', 'endPct'].map((name) => params[name] ?? sampler.params[name].initial)
}
