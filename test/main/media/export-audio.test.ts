import { expect, it } from 'vitest'
import exportJob from '../../../src-main/media/export-audio.job.ts'
import { scratchFile, wavBytes } from '../../support/files.ts'
import { sine } from '../../support/sound.ts'

it('exports only what the recording holds of a selection', async () => {
  const file = { path: scratchFile('a.wav', wavBytes([sine(440, 1)])), name: 'a.wav' }
  const run = (startS, endS) =>
    exportJob.run({ file, selection: { startS, endS }, target: { path: scratchFile('b.wav') } })
  expect(await run(0.5, 9)).toMatchObject({ frames: 22_050 })
  await expect(run(2, 9)).rejects.toThrow('a.wav: the selection holds none of its sound')
})
