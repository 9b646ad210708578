import { sum } from '../statistics.ts'
import { bradleyTerry } from './bradley-terry.ts'
import { holm, signTest } from './distributions.ts'
import type { Choice } from './observations.ts'
import { pairsOf } from './pairs-of.ts'
import { FEWEST_LISTENERS, sayWhichDiffer, tooFew } from './verdict.ts'

export interface PairResult {
  name: string
  listeners: number
  sounds: { name: string; score: number; chosenPct: number }[]
  /** Listeners who favoured each side, and the sign test's p with Holm's correction. */
  pairs: { a: string; b: string; forA: number; forB: number; p: number }[]
  summary: string
}

/** Each listener has one vote on each pair, split where their repeats disagree. */
function countVotes(
  sounds: readonly string[],
  choices: readonly Choice[],
): { wins: number[][]; clearWins: number[][] } {
  const [wins, clearWins] = [0, 1].map(() => sounds.map(() => sounds.map(() => 0)))
  const sittings = Map.groupBy(choices, ({ participant, chosen, rejected }) =>
    [participant, ...[chosen, rejected].sort()].join('\0'),
  )
  for (const own of sittings.values()) {
    for (const [chosen, votes] of Map.groupBy(own, (choice) => choice.chosen)) {
      const [i, j] = [sounds.indexOf(chosen), sounds.indexOf(votes[0].rejected)]
      wins[i][j] += votes.length / own.length
      if (votes.length > own.length / 2) clearWins[i][j]++
    }
  }
  return { wins, clearWins }
}

export function analyzeChoices(
  name: string,
  soundNames: readonly string[],
  choices: readonly Choice[],
): PairResult {
  const listeners = new Set(choices.map(({ participant }) => participant)).size
  const { wins, clearWins } = countVotes(soundNames, choices)
  const scores = bradleyTerry(wins)
  const sounds = soundNames.map((sound, i) => ({
    name: sound,
    score: scores[i],
    chosenPct: (100 * sum(wins[i])) / (sum(wins[i]) + sum(wins.map((row) => row[i])) || 1),
  }))
  if (listeners < FEWEST_LISTENERS)
    return { name, listeners, sounds, pairs: [], summary: tooFew(listeners) }

  const counts = pairsOf([...soundNames.keys()]).map(([i, j]) => ({
    a: soundNames[i],
    b: soundNames[j],
    forA: clearWins[i][j],
    forB: clearWins[j][i],
  }))
  const pValues = holm(counts.map(({ forA, forB }) => signTest(forA, forB)))
  const pairs = counts.map((pair, index) => ({ ...pair, p: pValues[index] }))

  // Preferences can run in a circle, so a pair is only told where it agrees with the ranking.
  const ranked = sounds.toSorted((a, b) => b.score - a.score).map((sound) => sound.name)
  const told = pairs.map((pair) =>
    pair.forA > pair.forB === ranked.indexOf(pair.a) < ranked.indexOf(pair.b)
      ? pair
      : { ...pair, p: 1 },
  )
  return {
    name,
    listeners,
    sounds,
    pairs,
    summary: sayWhichDiffer(ranked, told, `chosen as more ${name} than`),
  }
}
