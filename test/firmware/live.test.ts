import { describe, expect, it } from 'vitest'
import { boardSettingsSchema } from '../../src-core/board/settings.ts'
import { renderAll } from '../../src-core/engine/render.ts'
import { pullImage } from '../../src-core/link/pull.ts'
import { recordOnBoard } from '../../src-core/link/record.ts'
import { exchangeLive, sendTuning, Tuner } from '../../src-core/link/tuning.ts'
import { compile } from '../../src-core/patch/compile.ts'
import { lineBetween } from '../../src-core/patch/curve.ts'
import { setFollow, setOption, setParam } from '../../src-core/patch/edits.ts'
import { patchFromImage } from '../../src-core/patch/image-source.ts'
import { benchBoard, heardHz, push, tonePatch } from '../support/boards.ts'
import { buildPatch, ENGINE } from '../support/patches.ts'

/** 200 Hz at rest, and `hzPerKmh` more for each km/h. */
function speedTone(board = {}, hzPerKmh = 5) {
  const follow = { signal: 'speed', ...lineBetween([0, 200], [200, 200 + 200 * hzPerKmh]) }
  return {
    ...setFollow(tonePatch(200), 'tone', 'frequencyHz', follow),
    board: boardSettingsSchema.parse(board),
  }
}

async function playing(patch) {
  const bench = benchBoard()
  const link = bench.connect()
  await push(link, patch)
  return { ...bench, link }
}

const PATIENT = { fallback: { afterS: 5 } }

describe('a board’s signals', () => {
  it('come from its potentiometers with no computer attached', async () => {
    const { board } = await playing(speedTone({ ...PATIENT, potentiometers: { topSpeedKmh: 100 } }))
    const alone = benchBoard({ flash: board.flash })
    alone.board.turnPotentiometer(0, 0.6)
    alone.board.turnPotentiometer(1, 0.25)
    alone.listen(200)
    expect(heardHz(alone)).toBe(500)
    const { sensed } = await exchangeLive(alone.connect(), {})
    expect(sensed).toEqual({ speed: expect.closeTo(60), throttle: 25, rpm: expect.closeTo(3920) })
  })

  it('come from the app first, and from the board again when the app lets go', async () => {
    const bench = await playing(speedTone(PATIENT))
    bench.board.turnPotentiometer(0, 0.1)
    expect(await exchangeLive(bench.link, { speed: 160 })).toMatchObject({
      playing: { speed: 160 },
      sensed: { speed: 20 },
    })
    bench.listen(200)
    expect(heardHz(bench)).toBe(1000)
    const { playing: signals, peaks } = await exchangeLive(bench.link, {})
    expect([signals.speed, peaks[0]]).toEqual([20, expect.closeTo(10 ** (-6 / 20), 2)])
  })

  it('fade to the fallback when they stop, and come back', async () => {
    const fallback = { afterS: 0.5, fadeS: 1, levelDb: -20, signals: { speed: 20 } }
    const bench = await playing(speedTone({ fallback }))
    const after = (ms) => (bench.listen(ms), exchangeLive(bench.link, {}))
    const turn = () => [0, 1].forEach((number) => bench.board.turnPotentiometer(number, 0.5))
    turn()
    expect(await after(450)).toMatchObject({ inputsLost: false, playing: { speed: 100 } })
    expect(await after(550)).toMatchObject({
      inputsLost: true,
      playing: { speed: expect.closeTo(60, -0.3) },
    })
    expect((await after(600)).playing.speed).toBe(20)
    expect(heardHz(bench)).toBe(300)
    expect(Math.max(...bench.listen(50))).toBeCloseTo(0.05, 2)
    turn()
    expect(Math.max(...bench.listen(200))).toBeCloseTo(0.5, 2)
  })
})

describe('live tuning', () => {
  it('takes values and curves to the board without a write to flash', async () => {
    const patch = speedTone({ fallback: { signals: { speed: 100 } } })
    const bench = await playing(patch)
    const flash = bench.board.flash.slice()
    const tuner = new Tuner(await pullImage(bench.link))
    expect(tuner.tuningFor(patch)).toMatchObject({ values: [], curves: [] })
    expect(heardHz(bench)).toBe(700)

    await sendTuning(
      bench.link,
      tuner.tuningFor(setParam(speedTone({}, 2), 'tone', 'levelDb', -20)),
    )
    expect([heardHz(bench), Math.max(...bench.listen(50))]).toEqual([400, expect.closeTo(0.1, 3)])
    expect((await bench.link.status()).tuned).toBe(true)
    await sendTuning(bench.link, tuner.tuningFor(patch))
    expect([heardHz(bench), Math.max(...bench.listen(50))]).toEqual([700, expect.closeTo(0.5, 2)])
    expect(Buffer.compare(flash, bench.board.flash)).toBe(0)
  })

  it('ends when the board resumes its stored patch', async () => {
    const bench = await playing(tonePatch(300))
    await sendTuning(bench.link, new Tuner(await pullImage(bench.link)).tuningFor(tonePatch(800)))
    expect(heardHz(bench)).toBe(800)
    await bench.link.request('resume')
    expect([heardHz(bench), (await bench.link.status()).tuned]).toEqual([300, false])
  })

  it('leaves a changed graph to a push, and is refused by a board with another patch', async () => {
    const tuner = new Tuner(compile(tonePatch(300)).image)
    expect(tuner.tuningFor(setOption(tonePatch(300), 'tone', 'wave', 'saw'))).toBeUndefined()
    expect(tuner.tuningFor(speedTone())).toBeUndefined()
    const { link } = await playing(tonePatch(400))
    await expect(sendTuning(link, tuner.tuningFor(tonePatch(500)))).rejects.toThrow(
      'holds another patch',
    )
  })
})

describe('a board gives back', () => {
  it('the patch that was pushed', async () => {
    const patch = {
      ...tonePatch(300, 20_000),
      name: 'Größe "1" 🚗',
      board: boardSettingsSchema.parse({ output: 'mqs' }),
    }
    const { link } = await playing(patch)
    expect(patchFromImage(await pullImage(link))).toEqual(patch)
    expect((await link.status()).patch.name).toBe(patch.name)
  })

  it('its own samples of a stereo bus, and then plays on', async () => {
    const patch = buildPatch(
      { tone: { type: 'oscillator', params: { frequencyHz: 300 } }, hiss: { type: 'noise' } },
      ['tone > out:left', 'hiss > out:right'],
    )
    const bench = await playing(patch)
    const plan = { frames: 3000, held: { speed: 50 }, bus: 'exterior' }
    expect(await recordOnBoard(bench.link, plan)).toEqual(renderAll(ENGINE, compile(patch), plan))
    expect(heardHz(bench)).toBe(300)
    await expect(recordOnBoard(bench.link, { ...plan, bus: 'interior' })).rejects.toThrow(
      'no Output node on the interior bus',
    )
  })

  it('nothing while it holds nothing', async () => {
    await expect(pullImage(benchBoard().connect())).rejects.toThrow('holds no patch')
  })
})
