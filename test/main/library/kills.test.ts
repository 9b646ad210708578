import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { build } from 'vite'
import { expect, it } from 'vitest'
import { seededRandom } from '../../../src-core/dsp/random.ts'
import { ROOT, scratchFolder } from '../../support/files.ts'
import { openLibrary } from '../../support/library.ts'

const FOLDER = join(ROOT, 'out', 'test-programs')

async function killWriter(home, run, afterMs) {
  const writer = spawn(process.execPath, [join(FOLDER, 'busy-writer.js'), home, run], {
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const closed = once(writer, 'close')
  let output = ''
  writer.stdout.on('data', (text) => (output += text))
  await Promise.race([once(writer.stdout, 'data'), closed])
  await setTimeout(afterMs)
  writer.kill('SIGKILL')
  expect((await closed)[1]).toBe('SIGKILL')
  return output
}

it(
  'loses no acknowledged save or import when two writers are killed at 200 random moments',
  { timeout: 600_000 },
  async () => {
    await build({
      configFile: false,
      logLevel: 'error',
      build: { ssr: join(import.meta.dirname, 'busy-writer.ts'), outDir: FOLDER, target: 'node22' },
    })
    const home = scratchFolder()
    const random = seededRandom(9)
    const delaysMs = Array.from({ length: 200 }, () => 120 * random())
    let output = ''
    await Promise.all(
      [0, 1].map(async (lane) => {
        for (let run = lane; run < delaysMs.length; run += 2) {
          const printed = await killWriter(home, run, delaysMs[run])
          output += printed
        }
      }),
    )

    const { presets, catalogue, browse } = openLibrary(home)
    const saves = [...output.matchAll(/^saved (\d+) (\d+)$/gm)]
    const recordings = new Set(
      [0, 1, 2, 3, 4]
        .flatMap((page) => browse({ kind: 'recording', offset: 1000 * page }))
        .map(({ id }) => id),
    )
    expect(saves.length).toBeGreaterThan(20)
    for (const [, version, seed] of saves)
      expect((await presets.open({ id: 'Shared', version: Number(version) })).patch.seed).toBe(
        Number(seed),
      )
    for (const [, id] of output.matchAll(/^imported (\w+)$/gm))
      expect(recordings.has(id)).toBe(true)
    expect((await catalogue.verify({}, {})).problems).toEqual([])
  },
)
