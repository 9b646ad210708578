import {
  AUDIO_IN,
  AUDIO_OUT,
  bandwidthParam,
  declareNode,
  frequencyParam,
  levelParam,
  ratioParam,
  SILENT_DB,
  type ParamDeclaration,
} from './declaration.ts'

/** Frequency, bandwidth and level of an open vowel. */
const INITIAL = [
  [700, 130, 0],
  [1200, 150, -4],
  [2600, 200, -10],
  [3300, 250, SILENT_DB],
  [4500, 300, SILENT_DB],
]

function formantParams(
  [hz, widthHz, levelDb]: number[],
  index: number,
): [string, ParamDeclaration][] {
  const n = index + 1
  return [
    [`frequency${n}Hz`, frequencyParam(`Frequency ${n}`, hz, `The centre of formant ${n}.`, 20)],
    [
      `bandwidth${n}Hz`,
      bandwidthParam(widthHz, 'Between its half-power points.', `Bandwidth ${n}`),
    ],
    [
      `level${n}Db`,
      levelParam(levelDb, 'The gain at its centre. The lowest setting turns it off.', `Level ${n}`),
    ],
  ]
}

export default declareNode({
  type: 'formants',
  label: 'Formants',
  group: 'Processing',
  help: 'Up to five resonators side by side that stay put while the pitch moves: an exhaust, a body, a vowel.',
  aliases: { Resonators: {} },
  inputs: AUDIO_IN,
  outputs: AUDIO_OUT,
  params: {
    shift: ratioParam('Shift', 4, 'Multiplies every formant’s frequency.'),
    dryDb: levelParam(SILENT_DB, 'The level of the input itself.', 'Dry level'),
    ...Object.fromEntries(INITIAL.flatMap(formantParams)),
  },
})
