import type { Answers, Question } from '../../../src-core/jury/schema.ts'
import type { BlindTest } from './blind-test.ts'
import { element } from './dom.ts'

function fieldFor({ choices }: Question): HTMLInputElement | HTMLSelectElement {
  if (choices.length === 0) return element('input', { maxLength: 200 })
  return element(
    'select',
    {},
    element('option', { value: '' }, 'No answer'),
    ...choices.map((choice) => element('option', { value: choice }, choice)),
  )
}

export function welcomePage(
  test: BlindTest,
  trials: number,
  start: (who: Pick<Answers, 'listener' | 'about'>) => void,
): HTMLElement {
  const name = element('input', { maxLength: 200 })
  const fields = test.questions.map(fieldFor)
  const task =
    test.design === 'rating'
      ? `You will hear and rate ${trials} sounds.`
      : `You will compare ${trials} ${trials > 1 ? 'pairs' : 'pair'} of sounds.`

  function onsubmit(event: Event): void {
    event.preventDefault()
    start({
      listener: name.value.trim(),
      about: test.questions.map(({ text }, index) => [text, fields[index].value.trim()]),
    })
  }

  return element(
    'form',
    { onsubmit },
    element('h1', { tabIndex: -1 }, test.name),
    element('p', {}, task),
    element('p', {}, test.instructions),
    element('label', {}, 'Your name or code, if you wish', name),
    ...test.questions.map(({ text }, index) => element('label', {}, text, fields[index])),
    element('button', { className: 'primary' }, 'Start'),
  )
}
