import { AxeBuilder } from '@axe-core/playwright'
import { afterAll, afterEach, beforeAll, beforeEach, expect, it } from 'vitest'
import { findNode } from '../../src-core/patch/edits.ts'
import { boxesInView, encloses } from '../../src-core/patch/items.ts'
import { parsePatch } from '../../src-core/patch/file.ts'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { editorOf, keysOf, twoTones } from '../support/editor.ts'
import { ROOT } from '../support/files.ts'
import { buildPatch } from '../support/patches.ts'
import { typeValue } from '../support/window.ts'
import { startWorkstation } from '../support/workstation.ts'

const WIRES = ['low > gain', 'gain > out', 'high > out']

let close, page, errors, editor

beforeAll(async () => {
  ;({ close, page, errors } = await startWorkstation({ width: 1280, height: 720 }))
  editor = editorOf(page)
})
beforeEach(() => editor.open(twoTones()))
afterEach(() => expect(errors.splice(0)).toEqual([]))
afterAll(async () => {
  await close?.()
})

async function press(...keys) {
  for (const key of keys) await page.keyboard.press(key)
}

async function search(words) {
  await page.getByRole('combobox', { name: 'Node to add' }).fill(words)
  await press('Enter')
}

const hasWires = (...wires) => expect.poll(editor.wires).toEqual(keysOf(...wires))
const hasSelected = (...ids) => expect.poll(editor.selected).toEqual(ids)

async function seriousFindings() {
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze()
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))
}

it('adds a node by its name, from the palette onto a wire, and at the end of a loose wire', async () => {
  await press('n')
  await search('pink')
  await hasSelected('noise-1')

  const palette = page.getByRole('complementary', { name: 'Palette' })
  await palette.getByRole('searchbox').fill('filter')
  const entry = await palette.getByRole('button', { name: 'Filter', exact: true }).boundingBox()
  await editor.drag({ x: entry.x + 20, y: entry.y + 8 }, await editor.onWire('high > out', 0.3))
  await hasWires('low > gain', 'gain > out', 'high > filter-1', 'filter-1 > out')
  await press('Control+z')
  await hasWires(...WIRES)
  await palette.getByRole('searchbox').fill('')

  await editor.drag(await editor.socket('gain', 'amount'), await editor.inPane(0.6, 0.85))
  await page.getByRole('option', { name: /^LFO/ }).waitFor()
  expect(await page.getByRole('option', { name: /^Oscillator/ }).count()).toBe(0)
  expect(await seriousFindings()).toEqual([])
  await search('lfo')
  await hasWires(...WIRES, 'lfo-1:value > gain:amount')
  expect(Object.values(findNode(await editor.patch(), 'noise-1').options)).toContain('pink')
})

it('puts a dragged node into a wire, as one undo step with the drag', async () => {
  const before = twoTones({ delay: { type: 'delay', x: 0, y: 400 } })
  await editor.open(before)
  await editor.drag(await editor.title('delay'), await editor.onWire('high > out', 0.35))
  await hasWires('low > gain', 'gain > out', 'high > delay', 'delay > out')
  await press('Control+z')
  expect(await editor.patch()).toMatchObject({ nodes: before.nodes, wires: before.wires })
  expect(await editor.button('Undo').isDisabled()).toBe(true)
})

it('draws three kinds of wire, moves and pulls their ends, and refuses a wrong one with the reason', async () => {
  const controls = {
    lfo: { type: 'lfo', y: 400 },
    gate: { type: 'threshold', x: 300, y: 400 },
    shape: { type: 'adsr', x: 640, y: 400 },
  }
  await editor.open(twoTones(controls))
  await editor.drag(await editor.socket('lfo', 'value'), await editor.socket('out', 'left'))
  expect(await editor.refusal()).toMatch(/LFO sends a control value.*takes audio/)
  await editor.drag(await editor.socket('low', 'out'), await editor.socket('high', 'out'))
  expect(await editor.refusal()).toMatch(/both outputs/)
  await editor.drag(await editor.socket('gain', 'out'), await editor.socket('low', 'fm'))
  expect(await editor.refusal()).toMatch(/feedback loop without a delay/)
  await hasWires(...WIRES)

  await editor.drag(await editor.socket('lfo', 'value'), await editor.title('high'))
  await page.getByRole('menuitem', { name: 'Frequency', exact: true }).click()
  await editor.drag(await editor.socket('gate', 'trigger'), await editor.socket('shape', 'trigger'))
  const added = ['lfo:value > high:frequencyHz', 'gate:trigger > shape:trigger']
  await hasWires(...WIRES, ...added)
  const looks = await page
    .locator('.vue-flow__edge-path')
    .evaluateAll((paths) => paths.map((path) => getComputedStyle(path).strokeDasharray))
  expect(new Set(looks).size).toBe(3)

  const endOf = async (id, port) => {
    const { x, y } = await editor.socket(id, port)
    return { x: x - 14, y }
  }
  await editor.drag(await endOf('gain', 'in'), await editor.socket('out', 'left'))
  await hasWires('low > out:left', 'gain > out', 'high > out', ...added)
  await editor.drag(await endOf('out', 'left'), await editor.inPane(0.9, 0.1))
  await hasWires('gain > out', 'high > out', ...added)
})

it('selects with a box, duplicates, deletes, and pastes with wires into another patch', async () => {
  const gain = await editor.title('gain')
  await editor.drag(await editor.inPane(0.01, 0.02), { x: gain.x, y: gain.y + 20 })
  await hasSelected('gain', 'low')
  await press('Control+d')
  await hasWires(...WIRES, 'low-1 > gain-1')
  await hasSelected('gain-1', 'low-1')
  await press('Delete')
  await hasWires(...WIRES)

  await editor.item('low').click()
  await editor.item('gain').click({ modifiers: ['Shift'] })
  await hasSelected('gain', 'low')
  await press('Control+x')
  await hasWires('high > out')
  await editor.open(buildPatch({}, []))
  await press('Control+v')
  await hasWires('low > gain')
  expect(findNode(await editor.patch(), 'gain').params.gainDb).toBe(-6)
  await press('Control+a', 'Delete')
  await page.getByText('Nothing is heard without an Output').waitFor()
})

it('aligns, frames with a comment that carries its nodes, lays out, and pans from the minimap', async () => {
  await press('Control+a')
  await editor.button('Align left').click()
  expect((await editor.patch()).nodes.map(({ x }) => x)).toEqual([0, 0, 0, 0])
  await press('Control+z')

  // A plain click narrows the selection, so the comment frames this node alone.
  await editor.item('high').click()
  await press('c')
  await page.getByRole('textbox', { name: 'Comment', exact: true }).waitFor()
  await page.keyboard.type('<b>Top</b> end')
  await press('Enter')
  const text = await page.getByText('<b>Top</b> end').boundingBox()
  await editor.drag({ x: text.x + 20, y: text.y + 9 }, { x: text.x + 90, y: text.y + 40 })
  const framed = async () => {
    const boxes = boxesInView(await editor.patch())
    return boxes.filter((box) => box !== boxes.at(-1) && encloses(boxes.at(-1), box))
  }
  const [dragged] = await framed()
  expect(dragged).toMatchObject({ id: 'high', x: expect.toSatisfy((x) => x > 50) })
  await press('l')
  await expect
    .poll(async () => (await framed()).map(({ id, x }) => [id, x === dragged.x]))
    .toEqual([['high', false]])

  await editor.frames()
  const minimap = page.getByRole('img', { name: 'Minimap' })
  await minimap.waitFor({ state: 'detached' })
  await press('+', '+', '+')
  await editor.frames()
  const before = await editor.title('low')
  await minimap.click({ position: { x: 125, y: 40 } })
  await expect.poll(async () => (await editor.title('low')).x).toBeLessThan(before.x - 50)
})

it('folds a group with a chosen knob, opens it, and reuses it in another patch', async () => {
  await editor.item('low').click()
  await editor.item('gain').click({ modifiers: ['Control'] })
  await editor.item('gain').click({ button: 'right' })
  await page.getByRole('menuitem', { name: 'Fold into a group' }).click()
  await hasWires('gain > out', 'high > out')
  await page.getByRole('textbox', { name: 'Group name' }).fill('Hum')
  await press('Enter')
  await page.getByRole('combobox', { name: 'Add a knob' }).selectOption('low:frequencyHz')
  await typeValue(editor.item('group:group-1'), 'Low: Frequency', 321)
  await editor.button('Save to the palette').click()
  await editor.button('Hum').waitFor()
  expect(await seriousFindings()).toEqual([])

  await editor.item('group:group-1').locator('.title').dblclick()
  await hasWires('low > gain')
  await press('Escape')
  await hasSelected('group:group-1')
  await press('Control+Shift+g')
  await hasWires(...WIRES)

  await editor.open(buildPatch({}, []))
  await editor.button('Hum').click()
  await hasSelected('group:group-1')
  await editor.frames()
  await editor.drag(
    await editor.socket('group:group-1', 'gain:out'),
    await editor.socket('out', 'in'),
  )
  await hasWires('gain > out')
  const reused = await editor.patch()
  expect(findNode(reused, 'low')).toMatchObject({ group: 'group-1', params: { frequencyHz: 321 } })
  expect(reused.groups).toMatchObject([{ label: 'Hum', knobs: [{ param: 'frequencyHz' }] }])
})

it('says that groups do not nest, on merging one and on folding inside one', async () => {
  await editor.item('low').click()
  await press('Control+g', 'Control+a', 'Control+g')
  await page.getByText(/the nodes of “Group 1” are now in one group/).waitFor()
  await hasWires()
  await editor.button('Open the group').click()
  await hasWires(...WIRES)
  await press('Control+a', 'Control+g')
  expect(await editor.refusal()).toMatch(/Groups do not nest/)
})

it('gives a new voice a factory source, and another the same recording', async () => {
  await editor.open(
    twoTones({ a: { type: 'granular', y: 400 }, b: { type: 'sampler', x: 300, y: 400 } }),
  )
  await editor.refusal()
  const list = page.getByRole('combobox', { name: 'Recording', exact: true })
  for (const id of ['a', 'b']) {
    await editor.item(id).click()
    await list.selectOption({ label: 'Church bell, 262 Hz' })
    await editor.item(id).locator('.broken').waitFor({ state: 'detached' })
  }
  expect(Object.values((await editor.patch()).audio)).toMatchObject([
    { name: 'Church bell, 262 Hz' },
  ])
})

it('keeps a curve that changes nothing out of the way until it is asked for', async () => {
  await editor.open(twoTones({ modes: { type: 'mode-switch', y: 400 } }))
  await editor.item('modes').click()
  const curve = page.getByRole('group', { name: 'Mode curve' })
  await editor.button('Shape with a curve').waitFor()
  expect(await curve.count()).toBe(0)
  await editor.button('Shape with a curve').click()
  await curve.waitFor()
})

it('keeps the graph in the middle when the window grows', async () => {
  const offCentre = async () => {
    const [low, out] = [await editor.title('low'), await editor.title('out')]
    return Math.abs((low.x + out.x) / 2 - (await editor.inPane(0.5, 0.5)).x)
  }
  await page.setViewportSize({ width: 1920, height: 1080 })
  await expect.poll(offCentre).toBeLessThan(20)
  await page.setViewportSize({ width: 1280, height: 720 })
  await expect.poll(offCentre).toBeLessThan(20)
})

it('edits with the keyboard alone', async () => {
  await editor.item('low').focus()
  await press('Shift+Tab', 'Tab')
  await hasSelected('low')
  await press('Alt+ArrowRight')
  await hasSelected('gain')
  await press('Shift+ArrowDown', 'Shift+ArrowDown', 'b', 'w', 'n')
  await search('delay')
  await hasWires('low > delay-1', 'delay-1 > gain', 'gain > out', 'high > out')
  await hasSelected('delay-1')
  expect(findNode(await editor.patch(), 'gain')).toMatchObject({ y: 20, bypassed: true })

  await press('?')
  const sheet = page.getByRole('dialog', { name: 'Shortcuts' })
  expect(await sheet.getByRole('term').allInnerTexts()).toEqual(
    expect.arrayContaining(['Play or stop', 'Bypass', 'Copy', 'Move the selection']),
  )
  expect(await seriousFindings()).toEqual([])
  await press('Escape')
})

it('drags a point of a curve as one undo step, with a dot at the live value', async () => {
  await editor.item('low').click()
  await page.getByRole('combobox', { name: 'Frequency source' }).selectOption('speed')
  const points = async () => findNode(await editor.patch(), 'low').follows.frequencyHz.points
  const before = await points()
  const { x, y } = await editor.button('Point 2').boundingBox()
  await editor.drag({ x: x + 5, y: y + 5 }, { x: x - 115, y: y + 25 })
  const [speedKmh, hz] = (await points())[1]
  expect(speedKmh).toBeGreaterThan(90)
  expect(speedKmh).toBeLessThan(120)
  expect(hz).toBeLessThan(before[1][1])
  await press('Shift+ArrowUp')
  expect((await points())[1][1]).toBeGreaterThan(hz)
  await press('Control+z', 'Control+z')
  expect(await points()).toEqual(before)

  await typeValue(page, 'Speed', 100)
  await expect
    .poll(async () => Math.round(await page.locator('circle.live').getAttribute('cx')))
    .toBe(128)
  expect(await seriousFindings()).toEqual([])
})

it('drags a parameter without a range by small steps, and takes any typed value', async () => {
  await editor.open(twoTones({ lfo: { type: 'lfo', y: 400, params: { centre: 3 } } }))
  await editor.item('lfo').click()
  const centre = async () => findNode(await editor.patch(), 'lfo').params.centre
  const { x, y } = await page.getByRole('slider', { name: 'Centre' }).boundingBox()
  await editor.drag({ x: x + 100, y: y + 8 }, { x: x + 130, y: y + 8 })
  expect(await centre()).toSatisfy((value) => value > 3 && value < 8)
  await typeValue(page, 'Centre', 5000)
  expect(await centre()).toBe(5000)
})

it('links the windows of three granular voices, and frees them again', async () => {
  await editor.open(
    parsePatch(readFileSync(join(ROOT, 'resources/presets/granular-1.revpatch'), 'utf8')),
  )
  await press('v')
  const voice = (number) => page.getByRole('group', { name: `Voice ${number}` })
  const windows = async () =>
    (await editor.patch()).nodes
      .filter(({ type }) => type === 'granular')
      .map(({ params }) => params.window)
  const link = editor.button('Link windows')
  if ((await link.getAttribute('aria-pressed')) === 'true') await link.click()
  await typeValue(voice(1), 'Window', 0.3)
  await link.click()
  expect(await windows()).toEqual([0.3, 0.3, 0.3])
  await typeValue(voice(3), 'Window', 0.6)
  await link.click()
  await typeValue(voice(2), 'Window', 0.1)
  expect(await windows()).toEqual([0.6, 0.1, 0.6])
  expect(await seriousFindings()).toEqual([])
})
