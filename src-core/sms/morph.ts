// A morph moves each partial's frequency and level towards its partner's, so it has one pitch where
// a cross-fade would have two.
import { trackSpanS, type SineModel, type SpectralModel, type Track } from './model.ts'
import { stretchedTo } from './transform.ts'

interface Point {
  track: Track
  hz: number
  amplitude: number
}

interface Voice {
  first: number
  hz: number[]
  amplitude: number[]
}

const HOP_S = 0.01
const STEPS_IN_OCTAVE = 96
const OCTAVES = 12
const LOWEST_HZ = 8

/** Partners lie within this many octaves of each other, once the two pitches are aligned. */
const PARTNER_OCTAVES = 1 / 12

/** Noise is blended on this power of its amplitude, which is close to loudness. */
const NOISE_EXPONENT = 0.5

/** Amplitude against log frequency, over the whole sound. */
function profileOf({ timesS, tracks }: SineModel): Float64Array {
  const profile = new Float64Array(STEPS_IN_OCTAVE * OCTAVES)
  for (const { first, hz, amplitude } of tracks) {
    for (let i = 1; i < hz.length; i++) {
      const step = Math.round(STEPS_IN_OCTAVE * Math.log2(hz[i] / LOWEST_HZ))
      const weight = amplitude[i] * (timesS[first + i] - timesS[first + i - 1])
      for (let near = step - 1; near <= step + 1; near++)
        if (near >= 0 && near < profile.length) profile[near] += near === step ? weight : weight / 2
    }
  }
  return profile
}

/** The transposition, up to two octaves, that best lays one sound's partials on the other's. */
function pitchRatio(from: SineModel, to: SineModel): number {
  const [a, b] = [from, to].map(profileOf)
  let best = { shift: 0, overlap: 0 }
  for (let shift = -2 * STEPS_IN_OCTAVE; shift <= 2 * STEPS_IN_OCTAVE; shift++) {
    const overlap = a.reduce((sum, value, step) => sum + value * (b[step + shift] ?? 0), 0)
    if (overlap > best.overlap) best = { shift, overlap }
  }
  return 2 ** (best.shift / STEPS_IN_OCTAVE)
}

/** Returns a function that lists the partials at time after time, strongest first. */
function sampler(model: SineModel): (timeS: number) => Point[] {
  const { timesS } = model
  const waiting = model.tracks.toSorted((a, b) => b.first - a.first)
  let sounding: Track[] = []
  let frame = 0
  return (timeS) => {
    while (frame + 2 < timesS.length && timesS[frame + 1] <= timeS) frame++
    while (waiting.length > 0 && waiting[waiting.length - 1].first <= frame)
      sounding.push(waiting.pop() as Track)
    sounding = sounding.filter((track) => trackSpanS(model, track)[1] > timesS[frame])
    const share = Math.min(1, (timeS - timesS[frame]) / (timesS[frame + 1] - timesS[frame]))
    const between = (values: Float32Array, at: number): number =>
      values[at] + (values[at + 1] - values[at]) * share
    return sounding
      .map((track) => ({
        track,
        hz: between(track.hz, frame - track.first),
        amplitude: between(track.amplitude, frame - track.first),
      }))
      .sort((a, b) => b.amplitude - a.amplitude)
  }
}

/** Pairs that still fit stay together; then the strongest partials choose first. */
function pair(
  from: Point[],
  to: Point[],
  ratio: number,
  old: Map<Track, Point>,
): Map<Track, Point> {
  const free = new Map(to.map((point) => [point.track, point]))
  const pairs = new Map<Track, Point>()
  function choose({ track, hz }: Point, candidates: Iterable<Point>, reach: number): void {
    let best: Point | undefined
    for (const candidate of candidates) {
      const distance = Math.abs(candidate.hz / (hz * ratio) - 1) / Math.LN2
      if (distance < reach) [best, reach] = [candidate, distance]
    }
    if (best && free.delete(best.track)) pairs.set(track, best)
  }
  for (const point of from) {
    const partner = old.get(point.track)
    const now = partner && free.get(partner.track)
    if (now) choose(point, [now], 2 * PARTNER_OCTAVES)
  }
  for (const point of from)
    if (!pairs.has(point.track)) choose(point, free.values(), PARTNER_OCTAVES)
  return pairs
}

/** Adds a silent point at each end that is not an end of the sound, and sums the phase. */
function toTrack(voice: Voice, timesS: Float64Array, index: number): Track {
  const before = voice.first > 0 ? [0] : []
  const after = voice.first + voice.hz.length < timesS.length ? [0] : []
  const first = voice.first - before.length
  const hz = Float32Array.from([
    ...before.map(() => voice.hz[0]),
    ...voice.hz,
    ...after.map(() => voice.hz[voice.hz.length - 1]),
  ])
  // Scattered phases, or partials that start together would add up to a spike.
  const turns = new Float64Array(hz.length).fill((index * index * Math.SQRT2) % 1)
  for (let i = 1; i < hz.length; i++)
    turns[i] =
      turns[i - 1] + ((hz[i] + hz[i - 1]) / 2) * (timesS[first + i] - timesS[first + i - 1])
  return {
    first,
    hz,
    turns,
    amplitude: Float32Array.from([...before, ...voice.amplitude, ...after]),
  }
}

function morphedSines(from: SineModel, to: SineModel, amount: number): SineModel {
  const endS = from.timesS[from.timesS.length - 1]
  const hops = Math.ceil(endS / HOP_S)
  const timesS = Float64Array.from({ length: hops + 1 }, (_, frame) => (endS * frame) / hops)
  const ratio = pitchRatio(from, to)
  const samplers = [from, to].map(sampler)
  const voices: Voice[] = []
  let sounding = new Map<Track, Voice>()
  let pairs = new Map<Track, Point>()
  timesS.forEach((timeS, frame) => {
    const [a, b] = samplers.map((sample) => sample(timeS))
    const next = new Map<Track, Voice>()
    function sound(
      key: Track,
      fromHz: number,
      toHz: number,
      fromLevel: number,
      toLevel: number,
    ): void {
      const voice = sounding.get(key) ?? { first: frame, hz: [], amplitude: [] }
      if (voice.hz.length === 0) voices.push(voice)
      voice.hz.push(fromHz * (toHz / fromHz) ** amount)
      voice.amplitude.push(fromLevel + (toLevel - fromLevel) * amount)
      next.set(key, voice)
    }
    pairs = pair(a, b, ratio, pairs)
    const taken = new Set(pairs.values())
    for (const { track, hz, amplitude } of a) {
      const partner = pairs.get(track)
      sound(track, hz, partner?.hz ?? hz * ratio, amplitude, partner?.amplitude ?? 0)
    }
    for (const point of b)
      if (!taken.has(point)) sound(point.track, point.hz / ratio, point.hz, 0, point.amplitude)
    sounding = next
  })
  return { timesS, tracks: voices.map((voice, index) => toTrack(voice, timesS, index)) }
}

/** From the first sound at 0 to the second at 1, over the first one's length. They share a rate. */
export function morphed(from: SpectralModel, other: SpectralModel, amount: number): SpectralModel {
  if (amount === 0) return from
  const to = stretchedTo(other, from.frames)
  if (amount === 1) return to
  const noise = from.noise.map((layer, index) => ({
    ...layer,
    amplitudes: layer.amplitudes.map(
      (amplitude, i) =>
        ((1 - amount) * amplitude ** NOISE_EXPONENT +
          amount * to.noise[index].amplitudes[i] ** NOISE_EXPONENT) **
        (1 / NOISE_EXPONENT),
    ),
  }))
  return { ...from, sines: morphedSines(from.sines, to.sines, amount), noise }
}
