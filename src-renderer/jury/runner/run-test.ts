// The listener's pages, for the window and for the exported file alike. They use no framework, and
// nothing recent, since the file must open in whatever browser a listener has.
import type { Answers } from '../../../src-core/jury/schema.ts'
import { trialsOf } from '../../../src-core/jury/trials.ts'
import type { BlindTest } from './blind-test.ts'
import { element } from './dom.ts'
import { trialPage } from './trial-page.ts'
import { welcomePage } from './welcome-page.ts'

export interface Venue {
  root: HTMLElement
  /** One for each of the test's sounds. */
  players: readonly HTMLAudioElement[]
  /** Called after every trial. */
  keep(answers: Answers): void
  /** What follows the thanks on the last page. */
  farewell(answers: Answers): Node[]
}

function newSittingId(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(12)), (byte) =>
    byte.toString(16).padStart(2, '0'),
  ).join('')
}

/** Starts a new sitting, or goes on with an earlier one from its next trial. */
export function runTest(test: BlindTest, venue: Venue, earlier?: Answers): void {
  function show(page: HTMLElement): void {
    venue.root.textContent = ''
    venue.root.append(page)
    page.querySelector('h1')?.focus()
  }

  function proceed(answers: Answers): void {
    const trials = trialsOf(test, answers.sitting)
    const done = answers.responses.length
    if (done >= trials.length)
      return show(
        element(
          'form',
          {},
          element('h1', { tabIndex: -1 }, 'Thank you'),
          ...venue.farewell(answers),
        ),
      )
    const trial = {
      number: done + 1,
      total: trials.length,
      players: trials[done].map((sound) => venue.players[sound]),
    }
    show(
      trialPage(test, trial, (values) => {
        const next = {
          ...answers,
          responses: [...answers.responses, { sounds: trials[done], values }],
        }
        venue.keep(next)
        proceed(next)
      }),
    )
  }

  if (earlier) return proceed(earlier)
  show(
    welcomePage(test, trialsOf(test, '').length, (who) =>
      proceed({
        format: 'revsmith-answers',
        version: 1,
        test: test.id,
        sitting: newSittingId(),
        ...who,
        responses: [],
      }),
    ),
  )
}
