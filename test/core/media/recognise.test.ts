import { readdirSync, readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { isMeantAsSound, TELLING_BYTES } from '../../../src-core/media/recognise.ts'
import { dataPath, hasData } from '../../support/files.ts'

it.skipIf(!hasData)('knows every sample format by its content, under a note’s name', () => {
  const isSound = (name) =>
    isMeantAsSound(
      'notes.txt',
      readFileSync(dataPath(`formats/${name}`)).subarray(0, TELLING_BYTES),
    )
  const names = readdirSync(dataPath('formats'))
  expect(names.filter((name) => !isSound(name))).toEqual(['expected.csv'])
})

it.each([
  ['notes.txt', 'The wide track, dry', false],
  ['notes', 'caffeine at ten', false],
  ['empty.txt', '', false],
  ['bonnet.heic', '\0\0\0\x18ftypheic\0\0\0\0mif1heic', false],
  ['bonnet.webp', 'RIFF\x24\0\0\0WEBPVP8 ', false],
  ['bonnet.jpg', '\xff\xd8\xff\xe0\0\x10JFIF\0', false],
  ['session.aup3', 'SQLite format 3\0', false],
  ['take', 'RIFF\x24\0', true],
  ['take.WAV', '\0'.repeat(100), true],
  ['take.flac', '', true],
])('takes %s, which starts %j, for sound: %s', (name, start, isSound) => {
  expect(isMeantAsSound(name, Buffer.from(start, 'latin1'))).toBe(isSound)
})
