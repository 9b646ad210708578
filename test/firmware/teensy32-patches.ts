import { lineBetween } from '../../src-core/patch/curve.ts'
import { buildPatch } from '../support/patches.ts'

const follows = (signal, top, from, to) => ({ signal, ...lineBetween([0, from], [top, to]) })
const tone = (wave, frequencyHz, params = {}) => ({
  type: 'oscillator',
  options: { wave },
  params: { frequencyHz, ...params },
})
const filter = (type, mode, params) => ({ type, options: { mode }, params })

/** Between them these hold whatever maps onto the library and is in no motorcycle preset. */
export const OTHER_PATCHES = {
  equalisers: buildPatch(
    {
      hiss: { type: 'noise' },
      low: filter('filter', 'lowShelf', { cutoffHz: 200, gainDb: 12 }),
      high: filter('filter', 'highShelf', { cutoffHz: 6000, gainDb: -9 }),
      peak: {
        ...filter('biquad', 'peak', { cutoffHz: 1000, bandwidthHz: 400 }),
        follows: { gainDb: follows('speed', 200, -12, 15) },
      },
      notch: filter('filter', 'notch', { cutoffHz: 3000, q: 0.5 }),
      all: filter('biquad', 'allPass', { cutoffHz: 400, bandwidthHz: 300 }),
    },
    [
      'hiss > low',
      'low > high',
      'high > peak',
      'peak > notch',
      'notch > all',
      'all > out',
      'notch > out',
    ],
  ),
  stereo: buildPatch(
    {
      saw: { ...tone('saw', 100), follows: { frequencyHz: follows('rpm', 6000, 50, 300) } },
      pulse: tone('pulse', 173, { widthPct: 20 }),
      fade: { type: 'crossfade', follows: { position: follows('throttle', 100, 0.1, 0.9) } },
      soft: { type: 'clip', options: { shape: 'soft' }, params: { driveDb: 6 } },
      pan: { type: 'pan', params: { position: -0.4 } },
      pedal: { type: 'signal', options: { signal: 'throttle' } },
      change: { type: 'rate' },
      still: { type: 'threshold', options: { side: 'below' } },
      gate: { type: 'gain' },
      beat: { type: 'lfo', options: { wave: 'triangle' }, params: { rateHz: 7 } },
      throb: { type: 'gain' },
    },
    [
      ...[
        'saw > fade:a',
        'pulse > fade:b',
        'fade > soft',
        'soft > gate',
        'gate > throb',
        'throb > pan',
      ],
      ...[
        'pedal:value > change:input',
        'change:value > still:input',
        'still:trigger > gate:amount',
      ],
      ...['beat:value > throb:amount', 'pan:left > out:left', 'pan:right > out:right'],
    ],
  ),
}
