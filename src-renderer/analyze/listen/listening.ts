import { defineStore } from 'pinia'
import { computed, ref, watch, watchEffect } from 'vue'
import { dbToGain } from '../../../src-core/dsp/levels.ts'
import { SAMPLE_RATE } from '../../../src-core/engine/constants.ts'
import { useMonitor } from '../../audio/monitor.ts'
import { takeStage } from '../../audio/stage.ts'
import { api } from '../../main-process/api.ts'
import { currentWorkspace } from '../../shell/navigation.ts'
import { useNotices } from '../../shell/notices.ts'
import { ownSelection, useCompare } from '../compare.ts'
import { useSelection } from '../selection.ts'
import { useView } from '../view.ts'
import { isolator, type Isolation } from './isolation.ts'
import { playStream, type Playback } from './stream-player.ts'

/** Plays what is in view: the selection, or everything from the mark. */
export const useListening = defineStore('analyze-listening', () => {
  const [compare, selection, view] = [useCompare(), useSelection(), useView()]
  const filters = isolator(useMonitor().input)
  /** Nothing while it is stopped. */
  const positionS = ref<number>()
  const isLooping = ref(false)
  const hearsSecond = ref(false)
  const isolation = ref<Isolation>('off')
  const lowHz = ref(200)
  const highHz = ref(2000)
  const heard = computed(() => compare.sounds.at(hearsSecond.value ? -1 : 0))
  let playback: Playback | undefined

  function stop(): void {
    playback?.stop()
    playback = positionS.value = undefined
  }

  /** Turns the page when the playhead runs off the view. */
  function showPosition(timeS: number, endOfPlayS: number): void {
    const { startS, endS } = view.time
    const wasInView = positionS.value !== undefined && positionS.value <= endS
    if (wasInView && timeS > endS && endOfPlayS > endS) view.pan((timeS - startS) / (endS - startS))
    positionS.value = timeS
  }

  function play(fromS: number = selection.range?.startS ?? selection.markS): void {
    stop()
    const range = selection.range ?? { startS: 0, endS: view.lengthS }
    const frameOf = (timeS: number): number => Math.round((timeS - range.startS) * SAMPLE_RATE)
    const [frames, from] = [frameOf(range.endS), frameOf(fromS)]
    if (!heard.value || frames < 1) return
    takeStage(stop)
    const args = { sound: heard.value.sound, selection: ownSelection(range, heard.value) }
    const mine = (playback = playStream(filters.input, {
      frames,
      from: from > 0 && from < frames ? from : 0,
      isLooping: isLooping.value,
      gain: dbToGain(heard.value.gainDb),
      read: (start, count) => api.recordings.samples({ ...args, start, frames: count }),
    }))
    void mine.finished.catch(useNotices().fail).then(() => playback === mine && stop())
    function track(): void {
      if (playback !== mine) return
      showPosition(range.startS + mine.position() / SAMPLE_RATE, range.endS)
      requestAnimationFrame(track)
    }
    track()
  }

  const removedBands = computed(() => [
    ...(['high', 'band'].includes(isolation.value) ? [{ lowHz: 0, highHz: lowHz.value }] : []),
    ...(['low', 'band'].includes(isolation.value) ? [{ lowHz: highHz.value, highHz: 1e6 }] : []),
  ])

  watchEffect(() => filters.set(isolation.value, lowHz.value, highHz.value))
  watch([currentWorkspace, () => compare.sounds[0]?.recording.id], stop)
  watch([isLooping, () => JSON.stringify(heard.value)], () => playback && play(positionS.value))
  watch(
    [() => selection.range, () => selection.markS, () => selection.isDragging],
    () => playback && !selection.isDragging && play(),
  )

  return {
    positionS,
    isPlaying: computed(() => positionS.value !== undefined),
    isLooping,
    hearsSecond,
    isolation,
    lowHz,
    highHz,
    removedBands,
    toggle: () => (playback ? stop() : play()),
  }
})
