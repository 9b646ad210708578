// The encoder takes only the rates that a frame header has a code for. A frame's samples do not
// depend on its rate, so any other is encoded at a stand-in, and then restated (RFC 9639, 9.1).
import { frameCrcOf, headerCrcOf, rateOffset } from './flac-frames.ts'

export const CODED_FLAC_RATES_HZ = [
  8000, 16_000, 22_050, 24_000, 32_000, 44_100, 48_000, 88_200, 96_000, 176_400, 192_000,
]

const [RATE_IN_HZ, RATE_IN_TENS_OF_HZ] = [13, 14]

/** The frame must have a coded rate. Above 65,535 Hz the new one is a multiple of ten. */
export function withFlacRate(frame: Uint8Array, sampleRate: number): Uint8Array {
  const at = rateOffset(frame)
  const restated = new Uint8Array(frame.length + 2)
  const view = new DataView(restated.buffer)
  const isHigh = sampleRate > 0xffff
  restated.set(frame.subarray(0, at))
  restated[2] = (frame[2] & 0xf0) | (isHigh ? RATE_IN_TENS_OF_HZ : RATE_IN_HZ)
  view.setUint16(at, isHigh ? sampleRate / 10 : sampleRate)
  restated.set(frame.subarray(at), at + 2)
  restated[at + 2] = headerCrcOf(restated.subarray(0, at + 2))
  view.setUint16(frame.length, frameCrcOf(restated.subarray(0, frame.length)))
  return restated
}
