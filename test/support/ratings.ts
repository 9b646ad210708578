import { seededRandom } from '../../src-core/dsp/random.ts'

/** Published means and deviations of nine sounds, each rated by 95 listeners, in hundredths. */
export const PUBLISHED = {
  aggressive: [
    [61, 27],
    [57, 26],
    [28, 25],
    [45, 26],
    [44, 29],
    [59, 31],
    [22, 19],
    [35, 24],
    [57, 30],
  ],
  refined: [
    [18, 20],
    [22, 23],
    [50, 29],
    [31, 21],
    [26, 23],
    [13, 18],
    [57, 26],
    [30, 21],
    [22, 21],
  ],
  futuristic: [
    [55, 32],
    [45, 28],
    [64, 27],
    [49, 26],
    [55, 27],
    [71, 29],
    [65, 26],
    [50, 23],
    [47, 28],
  ],
}

/** Made-up values from 0 to 100 with just this mean and sample deviation. */
function valuesWith(mean, deviation, count, random) {
  let values = Array.from({ length: count }, () => 100 * random())
  for (let round = 0; round < 300; round++) {
    const centre = values.reduce((a, b) => a + b) / count
    const spread = Math.sqrt(
      values.reduce((sum, value) => sum + (value - centre) ** 2, 0) / (count - 1),
    )
    values = values.map((value) =>
      Math.min(100, Math.max(0, mean + ((value - centre) * deviation) / spread)),
    )
  }
  return values
}

/** Synthetic ratings that have the published means and deviations. Nobody gave them. */
export function syntheticRatings() {
  const random = seededRandom(6)
  return Object.entries(PUBLISHED).flatMap(([attribute, sounds]) =>
    sounds.flatMap(([mean, deviation], sound) =>
      valuesWith(mean, deviation, 95, random).map((rating, listener) => ({
        participant: `p${listener + 1}`,
        sound: `Sound ${sound + 1}`,
        attribute,
        rating,
      })),
    ),
  )
}

export function ratingsCsv(ratings) {
  return `participant,sound,attribute,rating\n${ratings.map((row) => Object.values(row).join(',')).join('\n')}\n`
}
