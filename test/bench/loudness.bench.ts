import { LoudnessMeter } from '../../src-core/meters/loudness-meter.ts'
import { measured, whiteNoise } from '../support/pressure.ts'
import { medianSeconds } from './timing.ts'

const SECONDS = 20
const CHUNK = 16_384

export default async function (report) {
  const noise = whiteNoise(70, SECONDS)
  const loudnessS = await medianSeconds(() => {
    const meter = new LoudnessMeter(48_000)
    for (let at = 0; at < noise.length; at += CHUNK) meter.push(noise.subarray(at, at + CHUNK))
  })
  const unit = 'x real time'
  report({ name: 'Time-varying loudness', value: SECONDS / loudnessS, unit, atLeast: 20 })
  const allS = await medianSeconds(() => measured(noise), 3)
  report({ name: 'All meters together', value: SECONDS / allS, unit, atLeast: 8 })
}
