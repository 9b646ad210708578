import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import { wavEncoder, wavHeader } from '../../src-core/dsp/wav-bytes.ts'
import { weightingFilter } from '../../src-core/dsp/weighting.ts'
import { SAMPLE_RATE } from '../../src-core/engine/constants.ts'
import { usePatch } from '../design/patch.ts'
import { saveAs } from '../shell/files.ts'
import { useNotices } from '../shell/notices.ts'
import captureUrl from './capture.worklet.ts?worker&url'
import { STEREO, useMonitor } from './monitor.ts'
import { usePlayer } from './player.ts'

const LONGEST_MINUTES = 30

/** Records the engine's output, ahead of the monitor's volume and limiter. */
export const useRecorder = defineStore('recorder', () => {
  const { context } = useMonitor()
  const player = usePlayer()
  const loaded = context.audioWorklet.addModule(captureUrl)
  const take = shallowRef<{
    node: AudioWorkletNode
    channels: number
    parts: BlobPart[]
    suffix: string
  }>()
  /** Applies from the next recording on. */
  const weighting = ref<'plain' | 'A'>('plain')
  const frames = ref(0)

  async function start(): Promise<void> {
    await loaded
    if (take.value) return
    const node = new AudioWorkletNode(context, 'capture', {
      ...STEREO,
      numberOfOutputs: 0,
      outputChannelCount: [],
    })
    const channels = Math.max(1, player.program.busChannels[player.bus])
    const parts: BlobPart[] = []
    const encode = wavEncoder(32)
    const filters = Array.from({ length: weighting.value === 'A' ? channels : 0 }, () =>
      weightingFilter('A', SAMPLE_RATE),
    )
    node.port.onmessage = ({ data }: MessageEvent<Float32Array[]>) => {
      filters.forEach((filter, channel) => filter(data[channel]))
      parts.push(encode(data.slice(0, channels)))
      frames.value += data[0].length
      if (frames.value < LONGEST_MINUTES * 60 * SAMPLE_RATE) return
      useNotices().show(
        'warning',
        `A recording lasts at most ${LONGEST_MINUTES} minutes, so this one has been saved.`,
      )
      stop()
    }
    frames.value = 0
    take.value = { node, channels, parts, suffix: filters.length > 0 ? ' (A-weighted)' : '' }
    player.output.connect(node)
    player.isPlaying = true
  }

  function stop(): void {
    if (!take.value) return
    const { node, channels, parts, suffix } = take.value
    take.value = undefined
    node.port.onmessage = null
    node.port.postMessage('stop')
    player.output.disconnect(node)
    const header = wavHeader({ sampleRate: SAMPLE_RATE, channels, frames: frames.value, bits: 32 })
    saveAs(`${usePatch().patch.name}${suffix}.wav`, [header, ...parts])
  }

  return {
    isRecording: computed(() => take.value !== undefined),
    seconds: computed(() => frames.value / SAMPLE_RATE),
    weighting,
    start,
    stop,
  }
})
