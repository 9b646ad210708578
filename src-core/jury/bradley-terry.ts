import { mean, sum } from '../statistics.ts'

/** Each sound is given this many wins and losses against an average one, so that one that never loses has a finite score. */
const PRIOR = 0.1
const MOST_ROUNDS = 20_000

/**
 * Bradley-Terry scores from `wins[i][j]`, the times that i was chosen over j, by Zermelo's iteration.
 * Scores are log odds and average zero: i is chosen over j with odds of exp(score i - score j).
 */
export function bradleyTerry(wins: readonly (readonly number[])[]): number[] {
  let strengths = wins.map(() => 1)
  for (let round = 0, change = 1; round < MOST_ROUNDS && change > 1e-9; round++) {
    const next = strengths.map((own, i) => {
      const meetings = strengths.map((other, j) => (wins[i][j] + wins[j][i]) / (own + other))
      return (sum(wins[i]) + PRIOR) / (sum(meetings) + (2 * PRIOR) / (own + 1))
    })
    const scale = Math.exp(mean(next.map(Math.log)))
    change = Math.max(
      ...next.map((strength, i) => Math.abs(Math.log(strength / scale / strengths[i]))),
    )
    strengths = next.map((strength) => strength / scale)
  }
  return strengths.map(Math.log)
}
