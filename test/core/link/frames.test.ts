import fc from 'fast-check'
import { crc32 } from 'node:zlib'
import { describe, expect, it } from 'vitest'
import { encodeFrame, FrameReader } from '../../../src-core/link/frames.ts'

/** Long runs with and without zeros, where byte stuffing goes wrong. */
const payloads = fc
  .array(
    fc.tuple(fc.constantFrom(0, 1, 255), fc.constantFrom(1, 2, 241, 246, 253, 254, 255, 508)),
    { maxLength: 8 },
  )
  .map((runs) => Uint8Array.from(runs.flatMap(([byte, count]) => Array(count).fill(byte))))
const frames = fc.record(
  { command: fc.nat(0xffff), status: fc.nat(0xffff), sequence: fc.nat(), payload: payloads },
  { noNullPrototype: true },
)

describe('a frame', () => {
  it('is laid out as the protocol page says', () => {
    const crc = Buffer.alloc(4)
    crc.writeUInt32LE(crc32(Uint8Array.of(1, 0, 0, 0, 7, 0, 0, 0)))
    const bytes = encodeFrame({ command: 1, status: 0, sequence: 7, payload: new Uint8Array() })
    expect([...bytes]).toEqual([0, 2, 1, 1, 1, 2, 7, 1, 1, 5, ...crc, 0])
  })

  it('is found after any noise, however the bytes are split', () => {
    fc.assert(
      fc.property(
        frames,
        fc.uint8Array({ maxLength: 9000, size: 'max' }),
        fc.nat(),
        (frame, noise, cut) => {
          const bytes = Uint8Array.from([...noise, ...encodeFrame(frame)])
          const reader = new FrameReader()
          const at = cut % bytes.length
          expect([
            ...reader.read(bytes.subarray(0, at)),
            ...reader.read(bytes.subarray(at)),
          ]).toEqual([frame])
        },
      ),
    )
  })

  it('is dropped when any of its bits is flipped', () => {
    fc.assert(
      fc.property(frames, fc.nat(), fc.nat(7), (frame, place, bit) => {
        const bytes = encodeFrame(frame)
        bytes[1 + (place % (bytes.length - 3))] ^= 1 << bit
        expect(new FrameReader().read(bytes)).toEqual([])
      }),
    )
  })
})
