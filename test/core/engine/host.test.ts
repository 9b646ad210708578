import { expect, it } from 'vitest'
import { EngineHost } from '../../../src-core/engine/host.ts'
import { compile } from '../../../src-core/patch/compile.ts'
import { buildPatch, ENGINE } from '../../support/patches.ts'

it('reuses the memory of a disposed engine, and keeps a playing one sound while memory grows', () => {
  const { image } = compile(
    buildPatch({ voice: { type: 'granular', samples: new Int16Array(300_000).fill(9000) } }, [
      'voice > out',
    ]),
  )
  const host = new EngineHost(ENGINE)
  const first = host.load(image)
  first.render({})
  const block = first.bus('exterior')[0].slice()
  host.load(image).dispose()
  const bytes = host.exports.memory.buffer.byteLength
  for (let i = 0; i < 20; i++) host.load(image).dispose()
  expect(host.exports.memory.buffer.byteLength).toBe(bytes)
  expect(first.bus('exterior')[0]).toEqual(block)
})
