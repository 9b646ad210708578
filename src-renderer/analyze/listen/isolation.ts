import { gainToDb } from '../../../src-core/dsp/levels.ts'
import { fadeTo } from '../../audio/monitor.ts'

export const ISOLATIONS = {
  off: 'No filter',
  high: 'High-pass',
  low: 'Low-pass',
  band: 'Band-pass',
}
export type Isolation = keyof typeof ISOLATIONS

export interface Isolator {
  input: AudioNode
  set(isolation: Isolation, lowHz: number, highHz: number): void
}

/** A Butterworth filter of this order falls 48 dB an octave. */
const ORDER = 8
const GLIDE_S = 0.02

function cascade(input: AudioNode, type: 'lowpass' | 'highpass'): BiquadFilterNode[] {
  const sections = Array.from({ length: ORDER / 2 }, (_, section) => {
    const quality = 1 / (2 * Math.cos((Math.PI * (2 * section + 1)) / (2 * ORDER)))
    // Web Audio takes these two types' Q in decibels.
    return new BiquadFilterNode(input.context, { type, Q: gainToDb(quality) })
  })
  sections.reduce<AudioNode>((before, section) => before.connect(section), input)
  return sections
}

/** All four paths run side by side, so that switching is a cross-fade. */
export function isolator(destination: AudioNode): Isolator {
  const { context } = destination
  const input = new GainNode(context)
  const last = (sections: AudioNode[]): AudioNode => sections[sections.length - 1]
  const [high, low] = [cascade(input, 'highpass'), cascade(input, 'lowpass')]
  const band = cascade(last(high), 'lowpass')
  const paths = Object.entries({ off: [input], high, low, band }).map(([name, sections]) => {
    const gain = new GainNode(context, { gain: Number(name === 'off') })
    last(sections).connect(gain).connect(destination)
    return { name, gain }
  })
  return {
    input,
    set(isolation, lowHz, highHz) {
      for (const { frequency, type } of [...high, ...low, ...band])
        frequency.setTargetAtTime(
          type === 'highpass' ? lowHz : highHz,
          context.currentTime,
          GLIDE_S,
        )
      for (const { name, gain } of paths) fadeTo(gain, Number(name === isolation))
    },
  }
}
