import { existsSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { wavEncoder, wavHeader } from '../../src-core/dsp/wav-bytes.ts'

export const ROOT = resolve(import.meta.dirname, '../..')

const DATA = process.env.REVSMITH_TEST_DATA ?? resolve(ROOT, '../shared/data')

/** Use as `it.skipIf(!hasData)`. CI sets the variable that turns a skip into a failure. */
export const hasData = existsSync(join(DATA, 'recordings'))
if (!hasData && process.env.REVSMITH_REQUIRE_TEST_DATA) {
  throw new Error(`The test data is not in ${DATA}. Point REVSMITH_TEST_DATA at it.`)
}

export function dataPath(path) {
  return join(DATA, path)
}

export const RUN_UP = dataPath('recordings/sweeps/car-run-up-with-rpm-channel.wav')

/** A new empty folder, removed after the test file. */
export function scratchFolder() {
  return mkdtempSync(join(process.env.REVSMITH_TEST_SCRATCH ?? tmpdir(), 'scratch-'))
}

export function scratchFile(name, content) {
  const path = join(scratchFolder(), name)
  if (content !== undefined) writeFileSync(path, content)
  return path
}

export function wavBytes(channels, sampleRate = 44_100, bits = 32) {
  const header = wavHeader({
    sampleRate,
    channels: channels.length,
    frames: channels[0].length,
    bits,
  })
  return Buffer.concat([header, wavEncoder(bits)(channels)])
}

/** Reads a 32-bit float WAV without the product's reader. */
export function readFloatWav(path) {
  const file = readFileSync(path)
  const count = file.readUInt16LE(22)
  const start = file.indexOf('data') + 8
  const all = new Float32Array(
    Uint8Array.from(file.subarray(start, start + file.readUInt32LE(start - 4))).buffer,
  )
  const channels = Array.from({ length: count }, (_, channel) =>
    all.filter((_, i) => i % count === channel),
  )
  return { sampleRate: file.readUInt32LE(24), channels, samples: channels[0] }
}
