import { defineStore } from 'pinia'
import { onBeforeUnmount, onDeactivated, ref } from 'vue'
import { useMonitor } from '../audio/monitor.ts'
import { takeStage } from '../audio/stage.ts'

interface Voice {
  source: AudioBufferSourceNode
  gain: GainNode
  durationS: number
  /** When, on the context's clock, it would have been at its start. */
  originS: number
}

const LEAD_S = 0.03
const FADE_S = 0.012

/** Plays one buffer round and round. The next takes over at the same place, without a gap. */
export const useAudition = defineStore('sms-audition', () => {
  const { context, input } = useMonitor()
  const isPlaying = ref(false)
  let voice: Voice | undefined

  /** From 0 to 1. */
  function positionAt(timeS: number = context.currentTime): number {
    return voice ? (Math.max(0, timeS - voice.originS) / voice.durationS) % 1 : 0
  }

  function fadeOut(atS: number): void {
    voice?.gain.gain.setTargetAtTime(0, atS, FADE_S / 3)
    voice?.source.stop(atS + 5 * FADE_S)
    voice = undefined
  }

  function play(buffer: AudioBuffer): void {
    const atS = Math.ceil((context.currentTime + LEAD_S) * context.sampleRate) / context.sampleRate
    const offsetS = Math.round(positionAt(atS) * buffer.length) / buffer.sampleRate
    const source = new AudioBufferSourceNode(context, { buffer, loop: true })
    const gain = new GainNode(context, { gain: 0 })
    source.connect(gain).connect(input)
    source.onended = () => gain.disconnect()
    gain.gain.setTargetAtTime(1, atS, FADE_S / 3)
    source.start(atS, offsetS)
    fadeOut(atS)
    voice = { source, gain, durationS: buffer.duration, originS: atS - offsetS }
    isPlaying.value = true
    takeStage(stop)
  }

  function stop(): void {
    fadeOut(context.currentTime)
    isPlaying.value = false
  }

  return { isPlaying, positionAt, play, stop }
})

/** A sound must not go on once its Stop button is out of sight. */
export function stopWhenHidden(stop: () => void): void {
  onDeactivated(stop)
  onBeforeUnmount(stop)
}
