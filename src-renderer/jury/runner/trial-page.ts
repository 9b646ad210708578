import type { BlindTest } from './blind-test.ts'
import { element } from './dom.ts'

const SIDES = ['A', 'B']

export interface Trial {
  number: number
  total: number
  /** One sound or two. */
  players: HTMLAudioElement[]
}

function slider(attribute: string, answer: (value: number) => void): HTMLElement {
  // It shows no thumb until touched, so that no starting place sways the listener.
  const input = element('input', { type: 'range', min: '0', max: '100', className: 'untouched' })
  input.setAttribute('aria-label', attribute)
  for (const name of ['input', 'click']) {
    input.addEventListener(name, () => {
      input.className = ''
      answer(input.valueAsNumber)
    })
  }
  const ends = element(
    'div',
    { className: 'ends' },
    element('span', {}, 'Not at all'),
    element('span', {}, 'Extremely'),
  )
  return element(
    'div',
    { className: 'question' },
    element('strong', {}, `How ${attribute} is it?`),
    input,
    ends,
  )
}

function choice(attribute: string, answer: (value: number) => void): HTMLElement {
  const options = SIDES.map((side, index) =>
    element(
      'label',
      {},
      element('input', { type: 'radio', name: attribute, onchange: () => answer(index) }),
      side,
    ),
  )
  return element(
    'fieldset',
    { className: 'question' },
    element('legend', {}, `Which is more ${attribute}?`),
    element('div', { className: 'sides' }, ...options),
  )
}

function playButton(
  player: HTMLAudioElement,
  label: string,
  players: readonly HTMLAudioElement[],
  onHeard: () => void,
  onFailure: () => void,
): HTMLElement {
  const bar = element('progress', { value: 0 })
  const button = element('button', { type: 'button' }, label)
  button.onclick = () => {
    for (const other of players) other.pause()
    player.currentTime = 0
    player.play().catch((error: DOMException) => error.name === 'AbortError' || onFailure())
  }
  bar.setAttribute('aria-label', `${label}: progress`)
  player.ontimeupdate = () => (bar.value = player.currentTime / player.duration || 0)
  player.onended = () => {
    button.textContent = `${label} again`
    onHeard()
  }
  return element('div', { className: 'player' }, button, bar)
}

/** Nothing can be answered until every sound has played to its end. */
export function trialPage(
  test: BlindTest,
  { number, total, players }: Trial,
  finish: (values: number[]) => void,
): HTMLElement {
  const isPaired = players.length > 1
  const unheard = new Set(players)
  const values = new Map<string, number>()
  const hint = element(
    'p',
    { className: 'hint' },
    `Listen to ${isPaired ? 'both sounds' : 'the sound'} to the end first.`,
  )
  const next = element(
    'button',
    { className: 'primary', disabled: true },
    number < total ? 'Next' : 'Finish',
  )
  const questions = test.attributes.map((attribute) =>
    (isPaired ? choice : slider)(attribute, (value) => {
      values.set(attribute, value)
      next.disabled = values.size < test.attributes.length
    }),
  )
  const form = element('fieldset', { disabled: true, className: 'answers' }, ...questions)

  function heard(player: HTMLAudioElement): void {
    unheard.delete(player)
    form.disabled = unheard.size > 0
    const how = isPaired ? 'Answer each question' : 'Click or tap each line to answer'
    if (!form.disabled) hint.textContent = `${how}. You may listen again.`
  }

  function failed(): void {
    hint.textContent = 'This viewer cannot play the sound. Open the file in a web browser.'
  }

  function onsubmit(event: Event): void {
    event.preventDefault()
    for (const player of players)
      Object.assign(player, { onended: null, ontimeupdate: null }).pause()
    finish(test.attributes.map((attribute) => values.get(attribute) as number))
  }

  const buttons = players.map((player, index) =>
    playButton(
      player,
      isPaired ? `Play ${SIDES[index]}` : 'Play',
      players,
      () => heard(player),
      failed,
    ),
  )
  hint.setAttribute('role', 'status')
  return element(
    'form',
    { onsubmit },
    element('h1', { tabIndex: -1 }, `${isPaired ? 'Pair' : 'Sound'} ${number} of ${total}`),
    element('div', { className: 'sides' }, ...buttons),
    hint,
    form,
    next,
  )
}
