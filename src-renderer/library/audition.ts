import { defineStore } from 'pinia'
import { ref } from 'vue'
import { SAMPLE_RATE } from '../../src-core/engine/constants.ts'
import { audioBuffer } from '../audio/audio-buffer.ts'
import { fadeTo, useMonitor } from '../audio/monitor.ts'
import { takeStage } from '../audio/stage.ts'
import { api } from '../main-process/api.ts'

const FADE_OUT_S = 0.06

/** Plays one library item at a time, without touching the patch being edited. */
export const useAudition = defineStore('audition', () => {
  const { context, input } = useMonitor()
  /** The number of the item that is loading or playing. */
  const current = ref<number>()
  let session = new AbortController()

  function stop(): void {
    session.abort()
    current.value = undefined
  }

  function sound(channels: readonly Float32Array[], signal: AbortSignal): void {
    const buffer = audioBuffer(channels, SAMPLE_RATE)
    const source = new AudioBufferSourceNode(context, { buffer })
    const gain = new GainNode(context, { gain: 0 })
    source.connect(gain).connect(input)
    source.onended = () => {
      gain.disconnect()
      if (!signal.aborted) stop()
    }
    signal.addEventListener('abort', () => {
      fadeTo(gain, 0)
      source.stop(context.currentTime + FADE_OUT_S)
    })
    source.start()
    fadeTo(gain, 1)
    gain.gain.setTargetAtTime(
      0,
      context.currentTime + Math.max(0, buffer.duration - FADE_OUT_S),
      FADE_OUT_S / 6,
    )
  }

  async function toggle(number: number): Promise<void> {
    const wasPlaying = current.value === number
    stop()
    if (wasPlaying) return
    const { signal } = (session = new AbortController())
    current.value = number
    takeStage(stop)
    try {
      const channels = await api.catalogue.audition({ number }, { signal })
      if (!signal.aborted) sound(channels, signal)
    } catch (error) {
      if (!signal.aborted) stop()
      throw error
    }
  }

  return { current, toggle, stop }
})
