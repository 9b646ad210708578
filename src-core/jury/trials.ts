import { crc32OfText } from '../checksum.ts'
import { seededRandom } from '../dsp/random.ts'
import { pairsOf } from './pairs-of.ts'
import type { TestSettings } from './schema.ts'

export interface TrialDesign extends Pick<TestSettings, 'design' | 'repeats'> {
  soundCount: number
}

function shuffled<Item>(items: readonly Item[], random: () => number): Item[] {
  return items
    .map((item) => ({ item, place: random() }))
    .sort((a, b) => a.place - b.place)
    .map(({ item }) => item)
}

/** The sounds of each trial, in a sitting's own order. Repeats come last, and a repeated pair changes sides. */
export function trialsOf(
  { design, repeats, soundCount }: TrialDesign,
  sitting: string,
): number[][] {
  const random = seededRandom(crc32OfText(sitting))
  const sounds = Array.from({ length: soundCount }, (_, index) => index)
  const once =
    design === 'rating'
      ? sounds.map((sound) => [sound])
      : pairsOf(sounds).map((pair) => shuffled(pair, random))
  const first = shuffled(once, random)

  // The earliest trials are the ones repeated, which keeps each as far from its twin as it can be.
  return [...first, ...first.slice(0, repeats).map((trial) => [...trial].reverse())]
}
