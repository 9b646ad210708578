import type { Bus } from '../engine/constants.ts'
import { UserError } from '../errors.ts'
import { compile } from '../patch/compile.ts'
import { removeNodes } from '../patch/edits.ts'
import { soloed } from '../patch/listening.ts'
import { USUAL_VOICES, voiceSets } from '../patch/polyphony.ts'
import type { Patch } from '../patch/schema.ts'

/** A board's time limits a patch's own voices. A pedalled piano piece needs about this many. */
const VOICES_FOR_A_SCORE = 32

export interface Instrument {
  image: Uint8Array
  bus: Bus
}

export function requireInstrument(patch: Patch): void {
  if (voiceSets(patch).length === 0)
    throw new UserError(
      `“${patch.name}” has no Note node, so it cannot play notes. Choose an instrument, such as piano.`,
    )
}

/** What plays a score's notes: the patch without its chimes and its driving sound. */
export function compileInstrument(patch: Patch): Instrument {
  requireInstrument(patch)
  const players = voiceSets(patch).flatMap(({ note, copied }) => [note, ...copied])
  const sequences = patch.nodes.filter(({ type }) => type === 'sequence')
  const ids = (nodes: typeof players): string[] => nodes.map(({ id }) => id)
  const alone = removeNodes(soloed(patch, ids(players)), ids(sequences))
  const groups = alone.groups.map((group) => {
    const { voices = USUAL_VOICES } = group
    return { ...group, voices: voices > 1 ? Math.max(voices, VOICES_FOR_A_SCORE) : 1 }
  })
  const { image, busChannels, steps } = compile({ ...alone, groups })
  const isFed = (bus: number): boolean =>
    steps.some(
      ({ operation: { type, options, inputs } }) =>
        type.type === 'output' && options[0] === bus && inputs.some(Boolean),
    )
  return { image, bus: isFed(0) || busChannels.interior === 0 ? 'exterior' : 'interior' }
}
