import type { Answers, ListeningTest } from './schema.ts'

export interface Rating {
  participant: string
  sound: string
  attribute: string
  rating: number
}

export interface Choice {
  participant: string
  attribute: string
  chosen: string
  rejected: string
}

/** Each sitting's name in tables. Those that have none, or share one, are told apart by their id. */
export function participantNames(sittings: readonly Answers[]): Map<Answers, string> {
  const namesakes = Map.groupBy(sittings, ({ listener }) => listener)
  return new Map(
    sittings.map((answers) => {
      const { listener, sitting } = answers
      const isEnough =
        listener !== '' &&
        (namesakes.get(listener)?.length === 1 || sitting.endsWith(`:${listener}`))
      return [answers, isEnough ? listener : `${listener || 'Listener'} #${sitting.slice(0, 6)}`]
    }),
  )
}

export function observationsOf(
  test: ListeningTest,
  names: ReadonlyMap<Answers, string>,
): { ratings: Rating[]; choices: Choice[] } {
  const ratings: Rating[] = []
  const choices: Choice[] = []
  for (const [{ responses }, participant] of names) {
    for (const response of responses) {
      const sounds = response.sounds.map((index) => test.sounds[index].name)
      response.values.forEach((value, index) => {
        const attribute = test.attributes[index]
        if (value === null) return
        if (sounds.length === 1)
          ratings.push({ participant, sound: sounds[0], attribute, rating: value })
        else
          choices.push({
            participant,
            attribute,
            chosen: sounds[value],
            rejected: sounds[1 - value],
          })
      })
    }
  }
  return { ratings, choices }
}
