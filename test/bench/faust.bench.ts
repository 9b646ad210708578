// The shipped WebAssembly beside native Faust, in CPU time, on the same drive in blocks of 128.
import { requireSystemPackages } from '../../build/system-packages.ts'
import { dbToGain, powerToDb } from '../../src-core/dsp/levels.ts'
import { spectrumAnalyser } from '../../src-core/dsp/power-spectrum.ts'
import { hannWindow } from '../../src-core/dsp/windows.ts'
import { BLOCK, SAMPLE_RATE } from '../../src-core/engine/constants.ts'
import { EngineHost } from '../../src-core/engine/host.ts'
import { NOISE_EDGES_HZ } from '../../src-core/models/noise-bands.ts'
import { compile } from '../../src-core/patch/compile.ts'
import { readFactoryPreset } from '../../src-main/library/factory-presets.ts'
import { controlValues, ENGINE } from '../support/patches.ts'
import { movingOrders, PULSE, ROWS_RPM } from './moving-orders.ts'
import { faustVariants } from './peers/faust.ts'
import { cpuSeconds, median } from './timing.ts'

const SECONDS = 60
const BLOCKS = Math.floor((SECONDS * SAMPLE_RATE) / BLOCK)
const ROUNDS = 9
const FINALISTS = 3
const STRETCHES = 6
const FRAME = 4096

/** Up and down once, so that no control ever rests. */
function signalsAt(seconds) {
  const share = 1 - Math.abs((2 * seconds) / SECONDS - 1)
  return { speed: 100 * share, throttle: 100 * share, rpm: 800 + 7200 * share }
}

const DRIVE = Array.from({ length: BLOCKS }, (_, block) => signalsAt((block * BLOCK) / SAMPLE_RATE))

function engineRenderer(patch) {
  const { image } = compile(patch)
  const host = new EngineHost(ENGINE)
  const sound = new Float32Array(BLOCKS * BLOCK)
  function render() {
    const engine = host.load(image)
    const seconds = cpuSeconds(() => {
      for (let block = 0; block < BLOCKS; block++) {
        engine.render(DRIVE[block])
        sound.set(engine.bus('exterior')[0], block * BLOCK)
      }
    })
    engine.dispose()
    return { seconds, sound }
  }
  // Starting the peer's process write-protects this one's memory. The first render pays for that.
  return () => {
    render()
    return render()
  }
}

/** For each stretch of the drive, the level in sixth octaves, none under 54 Hz wide, up to 16 kHz. */
function bandLevelsDb(sound) {
  const analyse = spectrumAnalyser(hannWindow(FRAME))
  const edges = [3]
  while ((edges.at(-1) * SAMPLE_RATE) / FRAME < 14_300)
    edges.push(Math.max(edges.at(-1) + 5, Math.round(edges.at(-1) * 2 ** (1 / 6))))
  const length = Math.floor(sound.length / STRETCHES)
  return Array.from({ length: STRETCHES }, (_, stretch) => {
    const powers = edges.slice(1).fill(0)
    for (let start = 0; start + FRAME <= length; start += FRAME / 2) {
      const spectrum = analyse(sound.subarray(stretch * length + start))
      for (let band = 0; band < powers.length; band++)
        for (let bin = edges[band]; bin < edges[band + 1]; bin++) powers[band] += spectrum[bin]
    }
    return powers.map(powerToDb)
  }).flat()
}

/** Over the bands within 60 dB of the loudest. */
function worstDifferenceDb(ours, theirs) {
  const [a, b] = [ours, theirs].map(bandLevelsDb)
  const floor = Math.max(...a) - 60
  return Math.max(...a.map((db, i) => Math.abs(Math.max(db, floor) - Math.max(b[i], floor))))
}

/** Times every variant once, and then the fastest few and the engine in turns. */
function race(report, name, patch, variants, atLeast) {
  const entrants = [
    { label: 'Revsmith', render: engineRenderer(patch) },
    ...variants
      .map((variant) => ({ ...variant, seconds: variant.render().seconds }))
      .sort((a, b) => a.seconds - b.seconds)
      .slice(0, FINALISTS),
  ]
  const rounds = Array.from({ length: ROUNDS }, () =>
    entrants.map(({ render }) => render().seconds),
  )
  const [ours, ...theirs] = entrants.map(({ label }, index) => {
    const seconds = median(rounds.map((round) => round[index]))
    report({ name: `${name}, ${label}`, value: SECONDS / seconds, unit: 'x real time' })
    return seconds
  })
  const [sound, ...peerSounds] = entrants.map(({ render }) => render().sound)
  report({
    name: `${name}, worst band's difference`,
    value: Math.max(...peerSounds.map((other) => worstDifferenceDb(sound, other))),
    unit: 'dB',
    atMost: 1.5,
  })
  report({
    name: `${name}, against the fastest Faust`,
    value: Math.min(...theirs) / ours,
    unit: 'x',
    atLeast,
  })
}

function raceOrders(report) {
  const { data, patch } = movingOrders(64)
  const [{ levelsDb, noiseDb }] = data.layers
  const table = (rowsDb) => `waveform{${rowsDb.flat().map(dbToGain)}}`
  const definitions = {
    ORDERS: `(${data.orders})`,
    ORDER_COUNT: data.orders.length,
    ORDER_LEVELS: table(levelsDb),
    EDGES_HZ: `(${NOISE_EDGES_HZ})`,
    BAND_COUNT: noiseDb[0].length,
    STEADY_BANDS: NOISE_EDGES_HZ.findIndex((hz) => hz > 680),
    NOISE_LEVELS: table(noiseDb),
    FIRST_RPM: ROWS_RPM[0],
    ROW_RPM: ROWS_RPM[1] - ROWS_RPM[0],
    ROW_COUNT: ROWS_RPM.length,
    PULSE_ORDER: PULSE.order,
    PULSE_DEPTH: PULSE.depth,
  }
  const sliders = { rpm: DRIVE.map(({ rpm }) => rpm) }
  race(report, '64 orders and noise', patch, faustVariants('orders', definitions, sliders), 3)
}

function raceMoto(report) {
  const { patch } = readFactoryPreset('moto-final')
  const sliders = Object.fromEntries(
    ['throttle', 'speed', 'band-swing'].map((id) => [
      id,
      controlValues(patch, id, BLOCKS, signalsAt),
    ]),
  )
  race(report, 'moto-final', patch, faustVariants('moto-final', {}, sliders), 1)
}

export default function (report) {
  requireSystemPackages({ faust: ['faust'], 'g++': ['g++'] })
  raceMoto(report)
  raceOrders(report)
}
