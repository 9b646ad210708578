import { defineStore } from 'pinia'
import { markRaw, ref, watch } from 'vue'
import { dbToGain } from '../../src-core/dsp/levels.ts'
import { SAMPLE_RATE } from '../../src-core/engine/constants.ts'
import limiterUrl from './limiter.worklet.ts?worker&url'

export const STEREO: AudioWorkletNodeOptions = {
  channelCount: 2,
  channelCountMode: 'explicit',
  outputChannelCount: [2],
}

/** The browser's own choice is about 10 ms, which runs dry when an analysis takes every core. */
const BUFFER_S = 0.04

const FADE_S = 0.008

/** Moves a gain without a click. */
export function fadeTo(node: GainNode, gain: number): void {
  node.gain.setTargetAtTime(gain, node.context.currentTime, FADE_S)
}

/** The way to the loudspeakers. Everything that sounds connects to `input`, and so passes the limiter. */
export const useMonitor = defineStore('monitor', () => {
  // The browser resamples from the engine's rate to the device's.
  const context = markRaw(new AudioContext({ sampleRate: SAMPLE_RATE, latencyHint: BUFFER_S }))
  const input = markRaw(new GainNode(context))
  const analyser = markRaw(new AnalyserNode(context, { fftSize: 8192, smoothingTimeConstant: 0.5 }))
  const volume = new GainNode(context)
  const volumeDb = ref(0)

  input.connect(analyser)
  const ready = context.audioWorklet.addModule(limiterUrl).then(() => {
    input
      .connect(volume)
      .connect(new AudioWorkletNode(context, 'limiter', STEREO))
      .connect(context.destination)
  })
  watch(volumeDb, (levelDb) => fadeTo(volume, dbToGain(levelDb)))

  // A browser lets sound start only after the user has done something.
  for (const name of ['pointerdown', 'keydown', 'click'])
    window.addEventListener(name, () => void context.resume(), { capture: true })

  return { context, input, analyser, volumeDb, ready }
})
