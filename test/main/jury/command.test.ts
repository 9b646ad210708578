import { expect, it } from 'vitest'
import { revsmith, revsmithError, revsmithJson } from '../../support/cli.ts'
import { scratchFile } from '../../support/files.ts'
import { ratingsCsv, syntheticRatings } from '../../support/ratings.ts'

const TEXT = ratingsCsv(syntheticRatings())

it('prints the ANOVA and every Tukey pair, also for a table re-saved with semicolons in UTF-16', async () => {
  const { attributes } = await revsmithJson('jury', 'analyze', scratchFile('ratings.csv', TEXT))
  expect(attributes.map(({ name, f, pairs }) => [name, f.toFixed(2), pairs.length])).toEqual([
    ['aggressive', '27.93', 36],
    ['refined', '39.47', 36],
    ['futuristic', '10.38', 36],
  ])
  const resaved = Buffer.from(
    `\uFEFF${TEXT.replaceAll(',', ';').replaceAll('.', ',').replaceAll('\n', '\r\n')}`,
    'utf16le',
  )
  expect(await revsmithJson('jury', 'analyze', scratchFile('resaved.csv', resaved))).toEqual({
    attributes,
  })
})

it('stops at a bad rating, naming its line, unless told to skip it', async () => {
  const path = scratchFile('ratings.csv', `${TEXT}p96,Sound 1,refined,101\n`)
  expect(await revsmithError('jury', 'analyze', path)).toContain(
    'line 2567: the rating 101 is outside 0 to 100',
  )
  expect(await revsmith('jury', 'analyze', path, '--skip-invalid')).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('line 2567'),
  })
})

it('gives a message for too few listeners', async () => {
  const path = scratchFile(
    'few.csv',
    'participant,sound,attribute,rating\np1,A,calm,10\np1,B,calm,90\n',
  )
  expect(await revsmithError('jury', 'analyze', path)).toMatch(/few\.csv: Too few listeners/)
})
