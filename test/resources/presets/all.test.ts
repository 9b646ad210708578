import { describe, expect, it } from 'vitest'
import { gainToDb, peakOf } from '../../../src-core/dsp/levels.ts'
import { renderAll } from '../../../src-core/engine/render.ts'
import { textHeight } from '../../../src-core/patch/comments.ts'
import { compile } from '../../../src-core/patch/compile.ts'
import { formatPatch, parsePatch } from '../../../src-core/patch/file.ts'
import { playsNotes } from '../../../src-core/patch/polyphony.ts'
import { factoryPresetIds, readFactoryPreset } from '../../../src-main/library/factory-presets.ts'
import { ENGINE, renderPatch } from '../../support/patches.ts'
import { loudestLufs, runUpLufs } from '../../support/presets.ts'
import { overlapping, tangles } from '../../support/tangles.ts'

/** Every corner of speed, throttle and RPM in every drive mode, with leaps between them and the switches going. */
const CORNERS = Array.from({ length: 108 }, (_, i) => ({
  speed: [0, 100, 500][i % 3],
  throttle: [0, 50, 100][Math.floor(i / 3) % 3],
  rpm: [700, 6000, 20_000][Math.floor(i / 9) % 3],
  mode: Math.floor(i / 27),
  steering: i % 2 ? 90 : -90,
  gear: i % 13 < 9 ? -1 : 1,
  indicator: Number(i % 17 < 12),
  seatBelt: Number(i % 23 < 18),
})).flatMap((corner) => [corner, corner])

const TOUR = {
  timeS: Float64Array.from(CORNERS, (_, i) => 0.3 * (i >> 1) + 0.29 * (i % 2)),
  columns: Object.fromEntries(
    Object.keys(CORNERS[0]).map((name) => [
      name,
      Float32Array.from(CORNERS, (corner) => corner[name]),
    ]),
  ),
}

describe.each(factoryPresetIds())('%s', (id) => {
  const { patch } = readFactoryPreset(id)
  const program = compile(patch)

  it('fits a Teensy 4.0 twice, and sounds the same from a saved copy', () => {
    expect(program.image.length).toBeLessThan(700 * 1024)
    expect(Buffer.from(compile(parsePatch(formatPatch(patch))).image).equals(program.image)).toBe(
      true,
    )
  })

  it('is annotated, and every node in it is heard', () => {
    expect(patch.notes.length).toBeGreaterThan(40)
    expect(patch.comments.length).toBeGreaterThan(0)
    const heard = new Set(program.steps.map(({ operation }) => operation.nodeId))
    expect(patch.nodes.filter((node) => !heard.has(node.id))).toEqual([])
  })

  it('has nothing overlapping, no wire behind a node, and room for every comment', () => {
    for (const view of [undefined, ...patch.groups.map((group) => group.id)]) {
      expect(overlapping(patch, view)).toEqual([])
      expect(tangles(patch, view).hidden, view).toBe(0)
    }
    for (const { text, width, height } of patch.comments)
      expect(textHeight(text, width)).toBeLessThanOrEqual(height)
  })

  // The indicator's clicks would pass the headroom below at that loudness.
  it.runIf(playsNotes(patch))('is at -20 LUFS at its loudest', () => {
    expect(loudestLufs(patch)).toBeCloseTo(id === 'indicator' ? -27 : -20, 0)
  })

  // A warning sound's level is set by its rule, which the regulation tests hold it to.
  it.runIf(!patch.tags.includes('avas') && !playsNotes(patch))(
    'is at -23 LUFS over the run-up',
    () => {
      expect(Math.abs(runUpLufs(patch) + 23)).toBeLessThan(0.5)
    },
  )

  it('keeps 3 dB of headroom on every bus, anywhere in its range', () => {
    for (const [bus, channels] of Object.entries(program.busChannels)) {
      if (channels === 0) continue
      for (const channel of renderAll(ENGINE, program, { frames: 33 * 44_100, drive: TOUR, bus }))
        expect(gainToDb(peakOf(channel))).toBeLessThan(-3)
    }
  })

  it.runIf(patch.macros.length > 0)('does not clip with its macros at their ends', () => {
    for (let corner = 0; corner < 2 ** patch.macros.length; corner++) {
      const macros = patch.macros.map((macro, i) => ({
        ...macro,
        valuePct: (corner >> i) & 1 ? 100 : -100,
      }))
      expect(peakOf(renderPatch({ ...patch, macros }, 33, {}, { drive: TOUR }))).toBeLessThan(1)
    }
  })
})
