import { describe, expect, it } from 'vitest'
import { powerToDb } from '../../../src-core/dsp/levels.ts'
import { spectrumAnalyser } from '../../../src-core/dsp/power-spectrum.ts'
import { setAudio, setParam } from '../../../src-core/patch/edits.ts'
import { readFactoryPreset } from '../../../src-main/library/factory-presets.ts'
import { renderPatch } from '../../support/patches.ts'
import { runUp, soloed } from '../../support/presets.ts'
import { bandDb, centreHz, rmsDb, strongestHz } from '../../support/sound.ts'

/** The paper's grain lengths in ms at rest and at full speed, and the first voice's lowest line. */
const SOUNDS = [
  [1, 1000, 700, 55],
  [2, 600, 200, 49],
  [3, 1000, 800, 165],
  [4, 700, 300, 165 * 2 ** (-7 / 12)],
  [5, 1000, 300, 55],
  [6, 1000, 300, 110],
  [7, 600, 400, 100],
  [8, 1000, 300, 55 * 2 ** (-5 / 12)],
  [9, 600, 300, 147],
]

const PATCHES = Object.fromEntries(
  SOUNDS.map(([n]) => [n, readFactoryPreset(`granular-${n}`).patch]),
)
const at = (share) => ({ speed: 200 * share, rpm: 12_000 * share })

/** On a ramp as long as its recording, a voice steps wherever a rectangular grain starts. */
function meanGrainMs(patch, voice, signals) {
  const ramp = patch.audio[voice.audio].samples.map(
    (_, i, all) => (60_000 * i) / all.length - 30_000,
  )
  const plain = setParam(
    setParam(setAudio(patch, voice.id, { name: 'ramp', samples: ramp }), voice.id, 'window', 0),
    voice.id,
    'levelDb',
    0,
  )
  const sound = renderPatch(soloed(plain, voice.id), 12, signals)
  let starts = 0
  for (let i = 1; i < sound.length; i++) starts += Number(Math.abs(sound[i] - sound[i - 1]) > 4e-4)
  return (8 * 12_000) / starts
}

describe.each(SOUNDS)('granular-%d', (n, restMs, fullMs, lowestHz) => {
  const patch = PATCHES[n]

  it.each([0, 0.5, 1])(
    'has the paper’s grain length in every voice at %d of full speed',
    (share) => {
      for (const voice of patch.nodes.filter(({ type }) => type === 'granular')) {
        const ratio = meanGrainMs(patch, voice, at(share)) / (restMs + share * (fullMs - restMs))
        expect(Math.abs(ratio - 1), voice.id).toBeLessThan(0.05)
      }
    },
  )

  it.each([0, 0.5, 1])('has risen by %d octaves at that share of full RPM', (share) => {
    const sound = renderPatch(soloed(patch, 'voice-1'), 5.9, at(share))
    const around = (ratio) =>
      bandDb(sound, 0.97 * ratio * lowestHz * 2 ** share, 1.03 * ratio * lowestHz * 2 ** share)
    expect(around(1) - Math.max(around(0.89), around(1.12))).toBeGreaterThan(6)
  })
})

it('starts granular-5 as a minor chord, and ends it out of tune', () => {
  const semitones = (share) => {
    const [root, ...others] = [1, 2, 3].map((n) =>
      centreHz(
        renderPatch(
          soloed(setAudio(PATCHES[5], `voice-${n}`, PATCHES[3].audio.sine), `voice-${n}`),
          2,
          at(share),
        ),
      ),
    )
    return others.map((hz) => Math.round(24 * Math.log2(hz / root)) / 2 - 12)
  }
  expect(semitones(0)).toEqual([3, 7])
  expect(semitones(1)).toEqual([4.5, 4.5])
})

it('keeps the high-passed voice of granular-9 out of hearing until speed', () => {
  const play = (share) => renderPatch(soloed(PATCHES[9], 'filter-2'), 2, at(share))
  expect(rmsDb(play(1)) - rmsDb(play(0))).toBeGreaterThan(20)
  expect(strongestHz(play(1))).toBeGreaterThan(2500)
})

/** One-third-octave levels from 50 Hz to 10 kHz, in half-second frames that overlap by half. */
function bandLevels(sound) {
  const analyse = spectrumAnalyser(
    Float32Array.from({ length: 22_050 }, (_, i) => Math.sin((Math.PI * i) / 22_050) ** 2),
    32_768,
  )
  const edge = (band) => Math.round((1000 * 10 ** ((band - 13.5) / 10) * 32_768) / 44_100)
  return Array.from({ length: Math.floor(sound.length / 11_025) - 1 }, (_, frame) => {
    const power = analyse(sound.subarray(11_025 * frame, 11_025 * (frame + 2)))
    return Array.from({ length: 24 }, (_, band) =>
      powerToDb(power.subarray(edge(band), edge(band + 1)).reduce((a, b) => a + b)),
    )
  })
}

function bandErrorDb(reference, candidate) {
  const errors = reference.flatMap((levels, frame) =>
    levels.flatMap((level, band) =>
      level > Math.max(...levels) - 60 ? [Math.abs(level - candidate[frame][band])] : [],
    ),
  )
  return errors.reduce((a, b) => a + b) / errors.length
}

it.each([
  ['at rest', at(0), undefined],
  ['at half speed', at(0.5), undefined],
  ['at full speed', at(1), undefined],
  ['on a run-up', {}, runUp(4, at(1))],
])('gives any two sounds more than 2.5 dB of band error %s', (_, held, drive) => {
  const levels = Object.values(PATCHES).map((patch) =>
    bandLevels(renderPatch(patch, 4, held, { drive })),
  )
  const errors = levels.flatMap((a) => levels.filter((b) => b !== a).map((b) => bandErrorDb(a, b)))
  expect(Math.min(...errors)).toBeGreaterThan(2.5)
})
