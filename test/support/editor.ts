import { readFileSync } from 'node:fs'
import { formatPatch, parsePatch } from '../../src-core/patch/file.ts'
import { moveItems } from '../../src-core/patch/items.ts'
import { wireKey } from '../../src-core/patch/schema.ts'
import { scratchFile } from './files.ts'
import { buildPatch, wire } from './patches.ts'
import { dropFiles, savedFile } from './window.ts'

export const tone = (frequencyHz, levelDb = -20) => ({
  type: 'oscillator',
  options: { wave: 'sine' },
  params: { frequencyHz, levelDb },
  follows: {},
})

/** Two tones: `low` goes through a gain, and `high` straight to the output. */
export function twoTones(extraNodes = {}, extraWires = []) {
  const patch = buildPatch(
    {
      low: { ...tone(200), label: 'Low' },
      high: { ...tone(1000), label: 'High', y: 220 },
      gain: { type: 'gain', x: 300, params: { gainDb: -6 } },
      ...extraNodes,
    },
    ['low > gain', 'gain > out', 'high > out', ...extraWires],
  )
  return moveItems(patch, new Map([['out', { x: 640, y: 110 }]]))
}

/** `count` nodes: chains of a source, a filter and a gain under an LFO, in five columns. */
export function largePatch(count) {
  const [nodes, wires] = [{}, []]
  for (let n = 0; n < count - 1; n++) {
    const [chain, stage] = [Math.floor(n / 4), n % 4]
    const place = { x: (4 * (chain % 5) + stage) * 240, y: 150 + Math.floor(chain / 5) * 150 }
    nodes[`n${n}`] = {
      ...[tone(100 + n, -50), { type: 'filter' }, { type: 'gain' }, { type: 'lfo' }][stage],
      ...place,
    }
    wires.push(
      ...[
        [],
        [`n${n - 1} > n${n}`],
        [`n${n - 1} > n${n}`, `n${n} > out`],
        [`n${n}:value > n${n - 1}:amount`],
      ][stage],
    )
  }
  return buildPatch(nodes, wires)
}

export const keysOf = (...wires) => wires.map((text) => wireKey(wire(text))).sort()

let opened = 0

/** Drives the Design workspace as a user does. */
export function editorOf(page) {
  const item = (id) => page.locator(`.vue-flow__node[data-id="${id}"]`)
  const button = (name) => page.getByRole('button', { name, exact: true })
  const centre = async (locator) => {
    const { x, y, width, height } = await locator.boundingBox()
    return { x: x + width / 2, y: y + height / 2 }
  }
  const frames = () =>
    page.evaluate(
      () =>
        new Promise((resolve) =>
          requestAnimationFrame(() => requestAnimationFrame(() => requestAnimationFrame(resolve))),
        ),
    )

  return {
    item,
    button,
    frames,
    title: (id) => centre(item(id).locator('.title')),
    socket: (id, port) => centre(item(id).locator(`[data-handleid="${port}"]`)),

    /** A point on the screen, at a share of a wire's length. */
    onWire: (text, share = 0.5) =>
      page
        .locator(`.vue-flow__edge[data-id="${wireKey(wire(text))}"] path`)
        .first()
        .evaluate((path, at) => {
          const { x, y } = path
            .getPointAtLength(at * path.getTotalLength())
            .matrixTransform(path.getScreenCTM())
          return { x, y }
        }, share),

    /** A point on the screen, at shares of the graph's width and height. */
    async inPane(across, down) {
      const { x, y, width, height } = await page.locator('.vue-flow').boundingBox()
      return { x: x + across * width, y: y + down * height }
    },

    async drag(from, to) {
      await page.mouse.move(from.x, from.y)
      await page.mouse.down()
      await page.mouse.move(from.x + 4, from.y + 4)
      await page.mouse.move(to.x, to.y, { steps: 3 })
      await page.mouse.up()
      // Vue Flow swallows clicks after a drag, until a timer of no delay has run.
      await page.evaluate(() => new Promise((resolve) => setTimeout(resolve)))
    },

    async open(patch) {
      const name = `Patch ${++opened}`
      const isUnsaved = (await page.title()).includes('*')
      await dropFiles(page, scratchFile('test.revpatch', formatPatch({ ...patch, name })))
      if (isUnsaved) await button('Discard').click()
      await page.waitForFunction((wanted) => document.title.startsWith(`${wanted} `), name)
      await frames()
    },

    /** The patch as it would be exported. */
    async patch() {
      const path = await savedFile(page, () => button('Export the patch').dispatchEvent('click'))
      return parsePatch(readFileSync(path, 'utf8'))
    },

    wires: async () =>
      (
        await page
          .locator('.vue-flow__edge')
          .evaluateAll((edges) => edges.map((edge) => edge.dataset.id))
      ).sort(),
    selected: async () =>
      (
        await page
          .locator('.vue-flow__node.selected')
          .evaluateAll((nodes) => nodes.map((node) => node.dataset.id))
      ).sort(),

    /** Returns the error that is showing, and dismisses it. */
    async refusal() {
      const alert = page.getByRole('alert')
      const text = await alert.innerText()
      await alert.getByRole('button').click()
      return text
    },
  }
}
