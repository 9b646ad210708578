import { createPinia, setActivePinia } from 'pinia'
import { beforeEach, expect, it, onTestFinished } from 'vitest'
import { Cancelled, UserError } from '../../src-core/errors.ts'
import { useNotices } from '../../src-renderer/shell/notices.ts'
import { pressShortcut, shortcuts } from '../../src-renderer/shell/shortcuts.ts'

beforeEach(() => void setActivePinia(createPinia()))

async function noticesAfter(press) {
  const shortcut = { keys: ['K'], label: 'Try', press }
  shortcuts.add(shortcut)
  onTestFinished(() => void shortcuts.delete(shortcut))
  pressShortcut('K')
  await new Promise(setImmediate)
  return useNotices().lasting
}

const refuse = () => {
  throw new UserError('The disk is full.')
}

it.each([
  ['at once', refuse],
  ['later', () => Promise.resolve().then(refuse)],
])('shows why a shortcut’s command failed %s', async (_, press) => {
  expect(await noticesAfter(press)).toMatchObject([{ kind: 'error', text: 'The disk is full.' }])
})

it('says nothing when the user cancels a shortcut’s command', async () => {
  expect(await noticesAfter(() => Promise.reject(new Cancelled()))).toEqual([])
})
