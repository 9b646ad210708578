import { createCanvas, loadImage } from '@napi-rs/canvas'
import { existsSync } from 'node:fs'
import { expect, it } from 'vitest'
import { MARGIN, pictureLayout } from '../../../src-main/analysis/picture-layout.ts'
import { revsmithError, revsmithJson } from '../../support/cli.ts'
import { scratchFile, wavBytes } from '../../support/files.ts'
import { sine } from '../../support/sound.ts'

it('draws the chosen channel of a long file, with each tone at its time and frequency', async () => {
  const samples = new Float32Array(200 * 44_100)
  samples.set(sine(2000, 100, 0.5))
  samples.set(sine(6000, 100, 0.5), 100 * 44_100)
  const audio = scratchFile(
    'a.wav',
    wavBytes([new Float32Array(samples.length), samples], 44_100, 16),
  )
  const output = scratchFile('a.png')
  const flags = '--channel 2 --scale linear --max-hz 8000 --width 640 --height 480'.split(' ')
  await revsmithJson('spectrogram', audio, '-o', output, ...flags)

  const image = await loadImage(output)
  expect([image.width, image.height]).toEqual([640, 480])
  const pen = createCanvas(640, 480).getContext('2d')
  pen.drawImage(image, 0, 0)
  const { rows } = pictureLayout(640, 480, 1)
  const brightestHz = (x) => {
    const greens = pen.getImageData(x, 450 - rows, 1, rows).data.filter((_, i) => i % 4 === 1)
    return 8000 * (1 - (greens.indexOf(Math.max(...greens)) + 0.5) / rows)
  }
  // Every column, whichever thread drew it, but for those at the edges of the tones.
  for (let x = 74; x < 570; x++)
    if (Math.abs(x - 322) > 2) expect(brightestHz(x)).toBeCloseTo(x < 322 ? 2000 : 6000, -2)
})

it('names the file and leaves no picture when there is nothing to draw', async () => {
  const [audio, output] = [scratchFile('a.wav', wavBytes([sine(440, 0.1)])), scratchFile('a.png')]
  for (const end of [[], ['--end', '6']])
    expect(await revsmithError('spectrogram', audio, '-o', output, '--start', '5', ...end)).toMatch(
      /a\.wav: there is nothing to draw/,
    )
  expect(existsSync(output)).toBe(false)
})

it('keeps single samples out of the margins', async () => {
  const audio = scratchFile('a.wav', wavBytes([new Float32Array(4410).fill(0.4)]))
  const output = scratchFile('a.png')
  await revsmithJson('spectrogram', audio, '-o', output, '--start', '0.05001', '--end', '0.0501')
  const pen = createCanvas(1200, 700).getContext('2d')
  pen.drawImage(await loadImage(output), 0, 0)
  const coloursAt = (x) =>
    new Set(new Uint32Array(pen.getImageData(x, MARGIN.top, 1, 30).data.buffer)).size
  expect([MARGIN.left - 2, 1200 - MARGIN.right + 2].map(coloursAt)).toEqual([1, 1])
  expect(coloursAt(600)).toBeGreaterThan(1)
})
