// The script of the exported file.
import type { Answers } from '../../../src-core/jury/schema.ts'
import { saveAs } from '../../shell/files.ts'
import type { BlindTest } from './blind-test.ts'
import { element } from './dom.ts'
import { runTest, type Venue } from './run-test.ts'

const test = JSON.parse(document.getElementById('test')?.textContent ?? '') as BlindTest
const storageKey = `revsmith-test-${test.id}`

/** Some browsers give a local file no storage. The test then runs without resuming. */
function withStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(localStorage)
  } catch {
    return undefined
  }
}

function farewell(answers: Answers): Node[] {
  const text = JSON.stringify(answers)

  function startAgain(): void {
    if (!confirm('This clears the answers from this page. Have you saved them?')) return
    withStorage((storage) => storage.removeItem(storageKey))
    runTest(test, venue)
  }

  const copy = element('textarea', { value: text, readOnly: true, rows: 3 })
  copy.onfocus = () => copy.select()
  const save = (): void =>
    saveAs(`${test.name} ${answers.listener || answers.sitting.slice(0, 6)} answers.json`, [text])
  return [
    element('p', {}, 'Save your answers, and send the file to whoever gave you this test.'),
    element('button', { type: 'button', className: 'primary', onclick: save }, 'Save answers'),
    element('label', {}, 'If no file is saved, send this text instead.', copy),
    element('button', { type: 'button', onclick: startAgain }, 'Start again for another listener'),
  ]
}

const venue: Venue = {
  root: document.querySelector('main') as HTMLElement,
  players: Array.from(document.querySelectorAll('audio')),
  keep: (answers) => withStorage((storage) => storage.setItem(storageKey, JSON.stringify(answers))),
  farewell,
}

runTest(
  test,
  venue,
  withStorage((storage) => JSON.parse(storage.getItem(storageKey) ?? '') as Answers),
)
