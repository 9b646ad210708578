import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { Cancelled } from '../../src-core/errors.ts'
import { encodeFrame, FrameReader } from '../../src-core/link/frames.ts'
import { COMMANDS } from '../../src-core/link/protocol.ts'
import { compile } from '../../src-core/patch/compile.ts'
import { TEST_DRIVE } from '../../src-core/link/test-drive.ts'
import { INPUT_NAMES } from '../../src-core/vehicle/signals.ts'
import { benchBoard, heardHz, push, tonePatch } from '../support/boards.ts'

const [OLDER, OLD, NEW] = [tonePatch(200), tonePatch(300), tonePatch(500, 10_000)]
const NOTHING = new Uint8Array()

async function flashAfter(...patches) {
  const bench = benchBoard()
  for (const patch of patches) await push(bench.connect(), patch)
  return bench.board.flash.slice()
}

function holds(flash, patch) {
  return Buffer.from(flash).includes(compile(patch).image)
}

/** Changes each frame of one command, and gives it a right CRC again. */
function forging(command, change) {
  return (bytes) => {
    const [frame] = new FrameReader().read(bytes)
    if (frame.command === COMMANDS[command].code) change(frame.payload)
    return encodeFrame(frame)
  }
}

describe('a push', () => {
  it('leaves the board playing the patch, and again after a restart', async () => {
    const bench = benchBoard()
    expect(heardHz(bench)).toBe(0)
    for (const [patch, hz] of [
      [OLDER, 200],
      [OLD, 300],
      [NEW, 500],
    ]) {
      const { status } = await push(bench.connect(), patch)
      expect(status.patch.name).toBe(patch.name)
      expect([heardHz(bench), heardHz(benchBoard({ flash: bench.board.flash }))]).toEqual([hz, hz])
    }
  })

  it('fades out, and sends silence before it touches the flash', async () => {
    const peaks = []
    const beforeWrites = []
    const bench = benchBoard({
      flash: await flashAfter(OLD),
      onAudio: (left) => peaks.push(Math.max(...left)),
      onFlash: () => beforeWrites.push(Math.max(...peaks.slice(-4))),
    })
    bench.listen(100)
    peaks.length = 0
    await push(bench.connect(), NEW)
    expect(peaks.filter((peak) => peak > 0).length).toBeGreaterThanOrEqual(7)
    expect(new Set(beforeWrites)).toEqual(new Set([0]))
  })

  it('goes through ModemManager’s chatter', async () => {
    const bench = benchBoard()
    const chatter = (bytes) => Buffer.concat([Buffer.from('AT+GCAP\r\n~\0x\xf0~AT\r'), bytes])
    Object.assign(bench.faults, { toBoard: chatter, toHost: chatter })
    const link = bench.connect()
    await push(link, NEW)
    expect([heardHz(bench), link.retries]).toEqual([500, 0])
  })

  it('can be cancelled at any stage, and the old patch plays at once', async () => {
    const flash = await flashAfter(OLD)
    for (const stage of ['Erasing', 'Writing', 'Reading back', 'Test drive']) {
      const bench = benchBoard({ flash })
      const controller = new AbortController()
      const progress = (_, reached) => reached === stage && controller.abort()
      await expect(
        push(bench.connect(), NEW, { signal: controller.signal, progress }),
      ).rejects.toThrow(Cancelled)
      expect(heardHz(bench)).toBe(300)
    }
  })

  it('erases the old patch only where both do not fit, and only with leave', async () => {
    const bench = benchBoard({ flash: await flashAfter(tonePatch(300, 700 * 1024)) })
    await push(bench.connect(), tonePatch(400, 700 * 1024))
    const before = bench.board.flash.slice()
    const large = tonePatch(500, 900 * 1024)
    await expect(push(bench.connect(), large)).rejects.toThrow(
      'free beside "400 Hz". Give --replace',
    )
    await expect(
      push(bench.connect(), tonePatch(500, 1500 * 1024), { replace: true }),
    ).rejects.toThrow('the board holds 1464 KiB')
    expect(Buffer.compare(before, bench.board.flash)).toBe(0)
    await push(bench.connect(), large, { replace: true })
    expect(heardHz(benchBoard({ flash: bench.board.flash }))).toBe(500)
  })
})

describe('a push that is cut short', () => {
  it.each(['toBoard', 'toHost'])(
    'leaves a patch playing, whichever frame %s is the last',
    async (direction) => {
      const flash = await flashAfter(OLD)
      const heard = []
      for (let last = 0, verified = false; !verified; last++) {
        const bench = benchBoard({ flash })
        let count = 0
        bench.faults[direction] = (bytes) =>
          count++ < last ? bytes : bytes.subarray(0, bytes.length >> 1)
        verified = await push(bench.connect(1), NEW).then(
          () => true,
          () => false,
        )
        bench.board.skip(6000)
        heard.push(heardHz(bench))
      }
      expect(heard.length).toBeGreaterThan(40)
      expect(heard.join()).toMatch(/^(300,)+(500,)?500$/)
    },
  )

  it.each([[[OLD]], [[OLDER, OLD]]])(
    'leaves a patch playing, whenever the power fails (%#)',
    async (earlier) => {
      let before = await flashAfter(...earlier)
      const heard = []
      const bench = benchBoard({
        flash: before,
        // Power fails half-way through this change, with the bits half set, and just after it.
        onFlash(offset, bytes) {
          const torn = [
            bytes.subarray(0, bytes.length >> 1),
            bytes.map((byte, i) => (byte & 0x55) | (before[offset + i] & 0xaa)),
            bytes,
          ]
          for (const part of torn) {
            const flash = before.slice()
            flash.set(part, offset)
            heard.push(heardHz(benchBoard({ flash })))
          }
          before = bench.board.flash.slice()
        },
      })
      await push(bench.connect(), NEW)
      expect(heard.length).toBeGreaterThan(120)
      expect(heard.join()).toMatch(/^(300,)+500$/)
    },
  )
})

describe('"verified"', () => {
  it('is true whenever it is said, however bytes are dropped, doubled or corrupted', async () => {
    const flash = await flashAfter(OLD)
    const damage = fc.oneof(
      { weight: 12, arbitrary: fc.constant(undefined) },
      {
        weight: 5,
        arbitrary: fc.tuple(
          fc.constantFrom('drop', 'double', 'corrupt', 'lose', 'repeat'),
          fc.nat(),
          fc.integer({ min: 1, max: 255 }),
        ),
      },
    )
    const outcomes = new Set()
    await fc.assert(
      fc.asyncProperty(
        fc.infiniteStream(fc.noBias(damage)),
        fc.integer({ min: 3, max: 12 }),
        async (damages, tries) => {
          function spoil(bytes) {
            const [kind, place, mask] = damages.next().value ?? []
            const at = place % bytes.length
            const swapped = {
              drop: [],
              double: [bytes[at], bytes[at]],
              corrupt: [bytes[at] ^ mask],
            }[kind]
            if (swapped) return Uint8Array.from([...bytes].toSpliced(at, 1, ...swapped))
            return { lose: NOTHING, repeat: Buffer.concat([bytes, bytes]) }[kind] ?? bytes
          }
          const bench = benchBoard({ flash })
          Object.assign(bench.faults, { toBoard: spoil, toHost: spoil })
          const verified = await push(bench.connect(tries), NEW).then(
            () => true,
            () => false,
          )
          bench.board.skip(6000)
          outcomes.add(verified)
          if (verified) expect([heardHz(bench), holds(bench.board.flash, NEW)]).toEqual([500, true])
          else expect([300, 500]).toContain(heardHz(bench))
        },
      ),
      { numRuns: 40 },
    )
    expect(outcomes).toEqual(new Set([true, false]))
  })

  it.each([
    [
      'an error gets past the frame’s CRC',
      forging('write', (payload) => (payload[100] ^= 1)),
      /damaged|malformed/,
    ],
    [
      'the board renders something else',
      forging('render', (payload) => payload.fill(0, 12)),
      /test drive differs/,
    ],
    [
      'the board is given another hash',
      forging('commit', (payload) => (payload[0] ^= 1)),
      /test drive differs/,
    ],
  ])('is not said where %s', async (_, toBoard, message) => {
    const bench = benchBoard({ flash: await flashAfter(OLD) })
    bench.faults.toBoard = toBoard
    await expect(
      push(bench.connect(), {
        ...NEW,
        wires: [...NEW.wires, { ...NEW.wires[0], from: { node: 'ballast', port: 'out' } }],
      }),
    ).rejects.toThrow(message)
    expect(heardHz(bench)).toBe(300)
  })

  it.each([
    ['a sample', (bytes) => bytes.length === 256 && bytes[9] > 0, /damaged|malformed/],
    ['the record', (bytes) => bytes.length === 20, /did not start the new patch/],
  ])('is not said where worn flash loses a bit of %s', async (_, isWorn, message) => {
    const bench = benchBoard({
      flash: await flashAfter(OLD),
      onFlash: (_, bytes) => isWorn(bytes) && (bytes[9] ^= 1),
    })
    await expect(push(bench.connect(), NEW)).rejects.toThrow(message)
    expect(heardHz(bench)).toBe(300)
  })
})

describe('a damaged image', () => {
  it.each([
    [[OLD, NEW], 300, 'plays the one before it'],
    [[NEW], 0, 'stays silent'],
  ])('is never played (%#)', async (patches, hz, outcome) => {
    const flash = await flashAfter(...patches)
    flash[Buffer.from(flash).indexOf(compile(NEW).image) + 5000] ^= 4
    const bench = benchBoard({ flash })
    expect(heardHz(bench)).toBe(hz)
    expect((await bench.connect().status()).fault).toContain(outcome)
    expect((await push(bench.connect(), NEW)).status.fault).toBeNull()
  })
})

it('proves a patch on a test drive that moves every signal', () => {
  const isStill = (name) => new Set(TEST_DRIVE.map(({ signals }) => signals[name])).size < 2
  expect(INPUT_NAMES.filter(isStill)).toEqual([])
})
