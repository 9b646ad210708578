import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { beforeAll, describe, expect, it } from 'vitest'
import { buildProgram } from '../../build/compile-c.ts'
import { engineSources, firmwareSources } from '../../build/wasm-targets.ts'
import { boardSettingsSchema } from '../../src-core/board/settings.ts'
import { FrameReader } from '../../src-core/link/frames.ts'
import { packPayload } from '../../src-core/link/protocol.ts'
import { pullImage } from '../../src-core/link/pull.ts'
import { recordOnBoard } from '../../src-core/link/record.ts'
import { exchangeLive, sendTuning, Tuner } from '../../src-core/link/tuning.ts'
import { compile } from '../../src-core/patch/compile.ts'
import { lineBetween } from '../../src-core/patch/curve.ts'
import { setFollow } from '../../src-core/patch/edits.ts'
import { readImage, writeImage } from '../../src-core/patch/image.ts'
import { benchBoard, push, tonePatch } from '../support/boards.ts'
import { scratchFile } from '../support/files.ts'
import { examplePatch, optionVariants, PALETTE_TYPES } from '../support/node-examples.ts'

const SANITIZERS = ['-fsanitize=address,undefined,float-cast-overflow', '-fno-sanitize-recover=all']

const MAPPING = {
  signal: 'speed',
  name: 'A.B',
  id: 1,
  startBit: 7,
  bitCount: 12,
  bigEndian: true,
  signed: true,
  scale: 0.1,
  offset: 0,
}
const CAN = boardSettingsSchema.parse({
  inputs: 'can',
  can: {
    mappings: [
      MAPPING,
      { ...MAPPING, signal: 'rpm', selector: { startBit: 16, bitCount: 1, value: 1 } },
    ],
  },
  output: 'pwm',
  switches: [
    { signal: 'power', from: 'pin', pin: 2 },
    { signal: 'gear', from: 'can', source: MAPPING, test: 'above' },
  ],
})

let program
beforeAll(async () => {
  const toolchain = {
    compiler: 'gcc',
    compileFlags: ['-O1', '-g', ...SANITIZERS],
    linkFlags: SANITIZERS,
  }
  program = await buildProgram(toolchain, [
    ...engineSources(),
    ...firmwareSources(),
    'test/firmware/mutate.c',
  ])
})

/** Rejects with the sanitizer's report. Leak checking needs ptrace, which containers refuse. */
async function mutate(kind, seeds, rounds) {
  const file = scratchFile(
    'seeds',
    Buffer.concat(seeds.map((seed) => packPayload([seed.length], seed))),
  )
  const env = { ...process.env, ASAN_OPTIONS: 'detect_leaks=0' }
  return JSON.parse((await promisify(execFile)(program, [kind, file, rounds], { env })).stdout)
}

/** The board never reads the source, so a mutation there would be wasted. */
function withoutSource(patch) {
  return writeImage(new Map([...readImage(compile(patch).image)].filter(([tag]) => tag !== 'SRCE')))
}

describe('under AddressSanitizer and UBSan', () => {
  it.each(PALETTE_TYPES)(
    'the loader and a $type node survive mutated images',
    async (declaration) => {
      const images = optionVariants(declaration).flatMap((options) => {
        const patch = examplePatch(declaration, { options })
        return [patch, { ...patch, board: CAN }].map(withoutSource)
      })
      const { accepted, rejected } = await mutate('images', images, 1500)
      expect(Math.min(accepted, rejected)).toBeGreaterThan(50)
    },
  )

  it('the link and the store survive mutated sessions', async () => {
    const requests = []
    const bench = benchBoard()
    bench.faults.toBoard = (bytes) => {
      const [{ command, payload }] = new FrameReader().read(bytes)
      requests.push(packPayload([command, requests.length], payload))
      return bytes
    }
    const swept = (topHz) =>
      setFollow(tonePatch(300, 9000), 'tone', 'frequencyHz', {
        signal: 'speed',
        ...lineBetween([0, 100], [200, topHz]),
      })
    const link = bench.connect()
    await push(link, swept(900))
    const tuning = new Tuner(await pullImage(link)).tuningFor(swept(2000))
    await sendTuning(link, { ...tuning, values: [{ slot: 33, value: -12 }] })
    await exchangeLive(link, { speed: 30 })
    await recordOnBoard(link, { frames: 2000, held: {}, bus: 'exterior' })

    const { accepted, rejected } = await mutate('link', requests, 400)
    expect(Math.min(accepted, rejected)).toBeGreaterThan(40)
  })
})
