import { defineStore } from 'pinia'
import { shallowRef, watch } from 'vue'
import { ASSUMED_FULL_SCALE_PA } from '../../../src-core/meters/calibration.ts'
import { readLive, type LiveReading } from '../../../src-core/meters/live.ts'
import { measuredPath } from '../../../src-core/meters/set-up.ts'
import { useMonitor } from '../../audio/monitor.ts'
import { usePlayer } from '../../audio/player.ts'
import { currentWorkspace } from '../../shell/navigation.ts'
import { pathEffect } from '../set-up/path-effect.ts'
import { useSetUp } from '../set-up/set-up.ts'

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
  effect.connect(analyser)

  function read(): void {
    const { patchPa = ASSUMED_FULL_SCALE_PA, field } = setUp.current
    analyser.getFloatTimeDomainData(samples)
    reading.value = readLive(samples, context.sampleRate, patchPa, field)
  }

  watch(
    () => player.isPlaying && currentWorkspace.value === 'design',
    (isLive, _, onCleanup) => {
      reading.value = undefined
      if (!isLive) return
      player.output.connect(effect)
      const timer = setInterval(read, INTERVAL_MS)
      onCleanup(() => {
        clearInterval(timer)
        player.output.disconnect(effect)
      })
    },
    { immediate: true },
  )

  return { reading }
})
