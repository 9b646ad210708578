import { UserError } from '../errors.ts'
import { quoted } from '../text.ts'
import { observationsOf, participantNames, type Rating } from './observations.ts'
import type { RatingTable } from './ratings-csv.ts'
import { ANSWERS_FORMAT, ANSWERS_VERSION, type Answers, type ListeningTest } from './schema.ts'

function namesIn(ratings: readonly Rating[], field: 'sound' | 'attribute'): string[] {
  return [...new Set(ratings.map((rating) => rating[field]))]
}

/** A test without audio, to hold ratings that were gathered elsewhere. */
export function testForRatings(id: string, name: string, { ratings }: RatingTable): ListeningTest {
  const sounds = namesIn(ratings, 'sound').map((sound) => ({ name: sound }))
  const method = 'The ratings were imported from a table.'
  return {
    id,
    name,
    instructions: '',
    design: 'rating',
    attributes: namesIn(ratings, 'attribute'),
    questions: [],
    repeats: 0,
    sounds,
    method,
  }
}

function loose(name: string): string {
  return name.normalize('NFC').replace(/\s+/g, ' ').toLowerCase()
}

function indexIn(names: readonly string[], name: string, what: string): number {
  const index = names.findIndex((known) => loose(known) === loose(name))
  if (index < 0)
    throw new UserError(
      `the test has no ${what} ${quoted(name)}. Correct the name, or import the table as a new test.`,
    )
  return index
}

function toResponses(test: ListeningTest, ratings: readonly Rating[]): Answers['responses'] {
  const soundNames = test.sounds.map(({ name }) => name)
  const responses: Answers['responses'] = []
  for (const rating of ratings) {
    const [sound, attribute] = [
      indexIn(soundNames, rating.sound, 'sound'),
      indexIn(test.attributes, rating.attribute, 'attribute'),
    ]
    let response = responses.find(
      ({ sounds, values }) => sounds[0] === sound && values[attribute] === null,
    )
    if (!response)
      responses.push((response = { sounds: [sound], values: test.attributes.map(() => null) }))
    response.values[attribute] = rating.rating
  }
  return responses
}

function fingerprint(test: ListeningTest, answers: Answers): string {
  const { ratings } = observationsOf(test, new Map([[answers, '']]))
  return ratings
    .map((rating) => JSON.stringify(rating))
    .sort()
    .join()
}

/** Sorts a table's participants into new ones, ones already counted, and namesakes whose ratings differ. */
export function sittingsFromRatings(
  test: ListeningTest,
  present: readonly Answers[],
  table: RatingTable,
): { added: Answers[]; repeated: number; clashes: string[] } {
  if (test.design !== 'rating')
    throw new UserError(
      'this test compares pairs, so it cannot take ratings. Import the table as a new test.',
    )
  const known = new Map(
    [...participantNames(present)].map(([answers, name]) => [loose(name), answers]),
  )
  const outcome = { added: [] as Answers[], repeated: 0, clashes: [] as string[] }
  for (const [listener, ratings] of Map.groupBy(table.ratings, (rating) => rating.participant)) {
    const about = (table.about.get(listener) ?? []).filter(([, answer]) => answer !== '')
    const answers: Answers = {
      format: ANSWERS_FORMAT,
      version: ANSWERS_VERSION,
      test: test.id,
      sitting: `table:${listener}`,
      listener,
      about,
      responses: toResponses(test, ratings),
    }
    const earlier = known.get(loose(listener))
    if (!earlier) outcome.added.push(answers)
    else if (fingerprint(test, earlier) === fingerprint(test, answers)) outcome.repeated++
    else outcome.clashes.push(listener)
  }
  return outcome
}
