// Each command on some input and on ten times as much, in the CPU time of the whole process.
import { appendFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { SAMPLE_RATE } from '../../src-core/engine/constants.ts'
import { wavEncoder, wavHeader } from '../../src-core/dsp/wav-bytes.ts'
import { scratchFile, scratchFolder } from '../support/files.ts'
import { midiFile, note } from '../support/midi.ts'
import { course, syntheticEngine } from '../support/synthetic-engine.ts'
import { timeCommand } from './commands.ts'
import { fillLibrary } from './library.bench.ts'

const LAP_S = 10

/** The collector's slack. As floats, the sound that any row adds would take more. */
const FLAT_MB = 40

function remembered(make) {
  const made = new Map()
  return (size) => made.get(size) ?? made.set(size, make(size)).get(size)
}

const lap = remembered(() =>
  wavEncoder(16)([syntheticEngine(course([0, 1500], [LAP_S / 2, 4500], [LAP_S, 1500]), LAP_S)]),
)

/** An engine that revs up and down, lap after lap. */
const recording = remembered((seconds) => {
  const format = { sampleRate: SAMPLE_RATE, channels: 1, frames: seconds * SAMPLE_RATE, bits: 16 }
  const path = scratchFile('laps.wav', wavHeader(format))
  for (let at = 0; at < seconds; at += LAP_S) appendFileSync(path, lap())
  return path
})

/** Speed alone, ten times a second. */
function log(seconds) {
  const rows = Array.from(
    { length: 10 * seconds + 1 },
    (_, row) => `${row / 10},${(50 - 50 * Math.cos(row / 100)).toFixed(2)}\n`,
  )
  return scratchFile('log.csv', `time_s,speed_kmh\n${rows.join('')}`)
}

/** Eight notes a second. */
function score(seconds) {
  const notes = Array.from({ length: 8 * seconds }, (_, i) =>
    note(i / 4, 1, 48 + ((7 * i) % 30), 80),
  )
  return scratchFile('score.mid', midiFile([notes.flat()]))
}

const KIND = ['--cylinders', 4]

/** Each has the smaller size, in seconds of sound or of driving, and the command's arguments. */
const STREAMING = {
  render: [
    120,
    (s, out) => [
      'render',
      'moto-final',
      '--drive',
      log(s),
      '--vehicle',
      'electric-car',
      '-o',
      out('wav'),
    ],
  ],
  measure: [30, (s) => ['measure', recording(s)]],
  inspect: [360, (s) => ['inspect', recording(s)]],
  spectrogram: [360, (s, out) => ['spectrogram', recording(s), '-o', out('png')]],
  export: [
    30,
    (s, out) => [
      'export',
      'moto-final',
      '--target',
      'loops',
      '--speed',
      `1:${s / 2}:1`,
      '--length',
      2,
      '--out',
      out('loops'),
    ],
  ],
  midi: [60, (s, out) => ['midi', score(s), '-o', out('wav')]],
}

/** These hold a model or a table that grows with the input. */
const GROWING = {
  drive: [900, (s, out) => ['drive', log(s), '-o', out('csv')]],
  sms: [30, (s, out) => ['sms', recording(s), '--out', out('parts')]],
  track: [10, (s, out) => ['track', recording(s), ...KIND, '-o', out('csv')]],
  'model orders': [
    10,
    (s, out) => ['model', 'orders', recording(s), ...KIND, '-o', out('revpatch')],
  ],
  'model grains': [
    10,
    (s, out) => ['model', 'grains', recording(s), ...KIND, '-o', out('revpatch')],
  ],
  'model texture': [60, (s, out) => ['model', 'texture', recording(s), '-o', out('revpatch')]],
  'model partials': [60, (s, out) => ['model', 'partials', recording(s), '-o', out('revpatch')]],
  loop: [60, (s, out) => ['loop', recording(s), '-o', out('wav')]],
}

function run(argsOf, size, env) {
  const folder = scratchFolder()
  const usage = timeCommand(
    argsOf(size, (ending) => join(folder, `out.${ending}`)),
    { env },
  )
  rmSync(folder, { recursive: true })
  return usage
}

function compare(report, name, [small, large], isFlat) {
  report({
    name: `Ten times the ${name}`,
    value: large.cpuS / small.cpuS,
    unit: 'x the time',
    atMost: 12,
  })
  report({
    name: `  its peak memory, over ${Math.round(small.megabytes)} MB`,
    value: large.megabytes - small.megabytes,
    unit: 'MB more',
    atMost: isFlat ? FLAT_MB : undefined,
  })
}

export default async function (report) {
  for (const [name, [seconds, argsOf]] of Object.entries({ ...STREAMING, ...GROWING })) {
    const runs = [seconds, 10 * seconds].map((size) => run(argsOf, size))
    compare(report, `${seconds} s: ${name}`, runs, name in STREAMING)
  }

  const homes = [scratchFolder(), scratchFolder()]
  await fillLibrary(homes[0], 1000)
  await fillLibrary(homes[1], 10_000)
  for (const chore of ['list', 'verify', 'backup']) {
    const argsOf = (_, out) => ['library', chore, ...(chore === 'backup' ? [out('zip')] : [])]
    const runs = homes.map((home) => run(argsOf, 0, { REVSMITH_HOME: home }))
    compare(report, `1,000 presets: library ${chore}`, runs, false)
  }
}
