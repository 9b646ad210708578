import { texturePatch } from '../../src-core/analysis/texture.ts'
import { seededRandom } from '../../src-core/dsp/random.ts'
import { renderPatch } from '../support/patches.ts'
import { medianSeconds } from './timing.ts'

const SECONDS = 30

export default async function (report) {
  const random = seededRandom(1)
  const voices = ['a', 'b', 'c'].map((name) => ({
    name,
    samples: Int16Array.from({ length: 110_000 }, () => 60_000 * (random() - 0.5)),
  }))
  const patch = texturePatch('Bench', voices)
  const drive = { timeS: Float64Array.of(0, SECONDS), columns: { speed: Float32Array.of(0, 200) } }
  const seconds = await medianSeconds(() => renderPatch(patch, SECONDS, {}, { drive }))
  report({
    name: 'Render, 24 grains, SIMD build',
    value: SECONDS / seconds,
    unit: 'x real time',
    atLeast: 100,
  })
}
