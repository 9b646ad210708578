import Sqlite from 'better-sqlite3'
import { join } from 'node:path'
import { seededRandom } from '../../src-core/dsp/random.ts'
import { formatPatch } from '../../src-core/patch/file.ts'
import { startRevsmith } from '../support/cli.ts'
import { scratchFolder } from '../support/files.ts'
import { buildPatch } from '../support/patches.ts'
import { connectApi } from '../support/remote-api.ts'
import { goTo, launchWindow } from '../support/window.ts'
import { medianSeconds } from './timing.ts'

const PRESETS = 10_000
const WORDS = 'calm sporty coupé bright dark idle growl whine turbine cabin reverse warm'.split(' ')

export async function fillLibrary(home, count) {
  await startRevsmith(['library', 'list'], { REVSMITH_HOME: home }).finished
  const random = seededRandom(1)
  const words = (count) =>
    Array.from({ length: count }, () => WORDS[Math.floor(random() * WORDS.length)])
  const patch = buildPatch({ tone: { type: 'oscillator' } }, ['tone > out'])
  const database = new Sqlite(join(home, 'library.sqlite'))
  const [preset, version] = [
    'presets VALUES (?, ?)',
    `preset_versions VALUES (?, 1, '2026-01-01T00:00:00Z', ?)`,
  ].map((sql) => database.prepare(`INSERT INTO ${sql}`))
  database.transaction(() => {
    for (let number = 0; number < count; number++) {
      const name = `${words(2).join(' ')} ${number}`
      preset.run(`${number}`, name)
      version.run(
        `${number}`,
        formatPatch({ ...patch, name, notes: words(30).join(' '), tags: words(2) }),
      )
    }
  })()
  database.close()
}

function scrollFramesPerSecond(list) {
  return list.evaluate(async ({ parentElement }) => {
    const start = performance.now()
    for (let frame = 0; frame < 240; frame++) {
      parentElement.scrollTop += 60
      await new Promise(requestAnimationFrame)
    }
    return 240_000 / (performance.now() - start)
  })
}

export default async function (report) {
  const home = scratchFolder()
  await fillLibrary(home, PRESETS)
  const host = startRevsmith(['open', '--browser', '--no-launch'], { REVSMITH_HOME: home })
  const [address] = await host.printed(/http:\S+/)
  try {
    const api = await connectApi(address)
    const times = []
    for (const query of ['c', 'COUPE growl', '9876', 'nothing'])
      times.push(await medianSeconds(() => api.call('catalogue', 'browse', { query, limit: 100 })))
    api.close()
    report({
      name: 'Search 10,000 presets, slowest of four queries',
      value: 1000 * Math.max(...times),
      unit: 'ms',
      atMost: 50,
    })

    const { browser, page } = await launchWindow(address)
    await goTo(page, 'Library')
    const list = page.getByRole('list', { name: 'Items' })
    await list.getByRole('listitem').first().waitFor()
    const value = await scrollFramesPerSecond(list).finally(() => browser.close())
    report({ name: 'Scroll 10,000 presets', value, unit: 'frames/s', atLeast: 57 })
  } finally {
    await host.stop()
  }
}
