import fc from 'fast-check'
import { expect, it } from 'vitest'
import { UserError } from '../../../src-core/errors.ts'
import { setParam } from '../../../src-core/patch/edits.ts'
import { formatPatch, parsePatch } from '../../../src-core/patch/file.ts'
import { compile } from '../../../src-core/patch/compile.ts'
import { arbitraryPatch, STARTING_PATCH } from '../../support/arbitrary-patch.ts'
import { buildPatch } from '../../support/patches.ts'

const TEXT = formatPatch(STARTING_PATCH)

it('reads back whatever it writes, audio included', () => {
  fc.assert(
    fc.property(arbitraryPatch, fc.string({ unit: 'grapheme' }), (built, notes) => {
      const patch = { ...built, notes }
      const read = parsePatch(formatPatch(patch))
      expect(formatPatch(read)).toBe(formatPatch(patch))
      expect(read.notes).toBe(notes)
      expect(Buffer.from(compile(read).image).equals(compile(patch).image)).toBe(true)
    }),
    { numRuns: 30 },
  )
})

it('changes one line of the file when one parameter changes', () => {
  const after = formatPatch(setParam(STARTING_PATCH, 'tone', 'frequencyHz', 330)).split('\n')
  expect(after.filter((line, index) => line !== TEXT.split('\n')[index])).toEqual([
    '        "frequencyHz": 330,',
  ])
})

it('reads a file with a byte-order mark and Windows line ends', () => {
  expect(parsePatch(`\uFEFF${TEXT.replaceAll('\n', '\r\n')}`)).toEqual(parsePatch(TEXT))
})

it.each([
  ['an empty file', '', /empty/],
  ['another kind of file', 'RIFF....WAVE', /not a Revsmith patch/],
  ['other JSON', '{"name": "x"}', /not a Revsmith patch/],
  ['a file cut short', TEXT.slice(0, 200), /damaged or cut short/],
  ['a newer version', TEXT.replace('"version": 1', '"version": 99'), /version 99, newer than/],
  ['a bad field', TEXT.replace('"x": 0', '"x": "left"'), /nodes\.0\.x/],
])('names the cause for %s', (_, text, cause) => {
  expect(() => parsePatch(text)).toThrow(cause)
})

it('either compiles a damaged file or refuses it with a reason', () => {
  const voice = { type: 'granular', samples: new Int16Array(4096) }
  const text = formatPatch(
    buildPatch({ voice, curve: { type: 'curve' } }, ['voice > out', 'curve:value > out:levelDb']),
  )
  const tokens = [...text.matchAll(/"[^"]{1,20}"|-?\d+(?=[,\]\n])/g)]
  const junk = fc.constantFrom(
    'null',
    '"constructor"',
    '"__proto__"',
    '-1e99',
    '[]',
    '{}',
    '"out"',
    '"sum"',
    '0',
  )
  fc.assert(
    fc.property(fc.constantFrom(...tokens), junk, ({ 0: token, index }, replacement) => {
      try {
        expect(
          compile(parsePatch(text.slice(0, index) + replacement + text.slice(index + token.length)))
            .image.length,
        ).toBeGreaterThan(16)
      } catch (error) {
        expect(error).toBeInstanceOf(UserError)
      }
    }),
    { numRuns: 500 },
  )
})
