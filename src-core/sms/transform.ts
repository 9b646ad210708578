import type { NoiseLayer, SineModel, SpectralModel } from './model.ts'
import { bandCount, emptyLayers, frameCount } from './noise-envelope.ts'

export function withoutTracks(model: SpectralModel, indexes: readonly number[]): SpectralModel {
  const dropped = new Set(indexes)
  const tracks = model.sines.tracks.filter((_, index) => !dropped.has(index))
  return { ...model, sines: { ...model.sines, tracks } }
}

/** Phase scales with both ratios, so harmonics keep their places against each other. */
function scaledSines({ timesS, tracks }: SineModel, pitch: number, time: number): SineModel {
  return {
    timesS: timesS.map((seconds) => seconds * time),
    tracks: tracks.map((track) => ({
      ...track,
      hz: track.hz.map((hz) => hz * pitch),
      turns: track.turns.map((turns) => track.turns[0] + (turns - track.turns[0]) * pitch * time),
    })),
  }
}

/** Moves the partials. The noise keeps its shape, as a machine's housing and ducts would. */
export function transposed(model: SpectralModel, semitones: number): SpectralModel {
  if (semitones === 0) return model
  return { ...model, sines: scaledSines(model.sines, 2 ** (semitones / 12), 1) }
}

/** Gives each new frame the mean power of the old frames under a triangle, so that no pulse is skipped. */
function fillStretched(target: NoiseLayer, source: NoiseLayer, ratio: number): void {
  const bands = bandCount(source)
  const last = frameCount(source) - 1
  const reach = Math.max(1, 1 / ratio)
  for (let frame = 0; frame < frameCount(target); frame++) {
    const centre = Math.min(last, frame / ratio)
    const [from, to] = [Math.max(0, Math.ceil(centre - reach)), Math.min(last, centre + reach)]
    for (let band = 0; band < bands; band++) {
      let [power, total] = [0, 0]
      for (let old = from; old <= to; old++) {
        const weight = 1 - Math.abs(old - centre) / reach
        power += weight * source.amplitudes[old * bands + band] ** 2
        total += weight
      }
      target.amplitudes[frame * bands + band] = Math.sqrt(power / total)
    }
  }
}

/** The same sound and pitch over another number of samples. */
export function stretchedTo(model: SpectralModel, frames: number): SpectralModel {
  if (frames === model.frames) return model
  const ratio = frames / model.frames
  const noise = emptyLayers(model.sampleRate, frames)
  noise.forEach((layer, index) => fillStretched(layer, model.noise[index], ratio))
  return { ...model, frames, sines: scaledSines(model.sines, 1, ratio), noise }
}
