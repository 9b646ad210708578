import { defineStore } from 'pinia'
import { shallowRef, watch } from 'vue'
import { ASSUMED_FULL_SCALE_PA } from '../../../src-core/meters/calibration.ts'
import type { LiveReading, readLive } from '../../../src-core/meters/live.ts'
import { measuredPath } from '../../../src-core/meters/set-up.ts'
import { useMonitor } from '../../audio/monitor.ts'
import { usePlayer } from '../../audio/player.ts'
import { currentWorkspace } from '../../shell/navigation.ts'
import { pathEffect } from '../set-up/path-effect.ts'
import { useSetUp } from '../set-up/set-up.ts'
import LiveWorker from './live-reading.worker.ts?worker'

const SNATCH_FRAMES = 16_384
const INTERVAL_MS = 250

/** The meters' reading of the playing patch, before the monitor's volume, while Design is in view. */
export const useLiveReading = defineStore('measure-live', () => {
  const [{ context }, player, setUp] = [useMonitor(), usePlayer(), useSetUp()]
  const reading = shallowRef<LiveReading>()
  const analyser = new AnalyserNode(context, { fftSize: SNATCH_FRAMES })
  const effect = pathEffect(
    context,
    () => measuredPath(setUp.current),
    () => player.bus,
  )
  const samples = new Float32Array(SNATCH_FRAMES)
  // A reading takes a third of a frame, which would show in a drag.
  let worker: Worker | undefined
  effect.connect(analyser)

  function read(): void {
    const { patchPa = ASSUMED_FULL_SCALE_PA, field } = setUp.current
    analyser.getFloatTimeDomainData(samples)
    const question: Parameters<typeof readLive> = [samples, context.sampleRate, patchPa, field]
    worker?.postMessage(question)
  }

  watch(
    () => player.isPlaying && currentWorkspace.value === 'design',
    (isLive, _, onCleanup) => {
      reading.value = undefined
      if (!isLive) return
      const reader = (worker ??= new LiveWorker())
      reader.onmessage = ({ data }: MessageEvent<LiveReading>) => (reading.value = data)
      player.output.connect(effect)
      const timer = setInterval(read, INTERVAL_MS)
      onCleanup(() => {
        clearInterval(timer)
        reader.onmessage = null
        player.output.disconnect(effect)
      })
    },
    { immediate: true },
  )

  return { reading }
})
