import { defineStore } from 'pinia'
import { ref, watch } from 'vue'
import { compileInstrument } from '../../src-core/music/instrument.ts'
import { engineModule } from '../audio/engine-module.ts'
import { fadeTo, STEREO, useMonitor } from '../audio/monitor.ts'
import { takeStage } from '../audio/stage.ts'
import { currentWorkspace } from '../shell/navigation.ts'
import { usePiece } from './piece.ts'
import type { ScoreOptions } from './score.worklet.ts'
import workletUrl from './score.worklet.ts?worker&url'

const FADED_MS = 80

/** Plays the open MIDI file as it goes, with the code that exports it. */
export const usePiecePlayback = defineStore('piece-playback', () => {
  const [store, { context, input }] = [usePiece(), useMonitor()]
  const isPlaying = ref(false)
  const positionS = ref(0)
  const ready = context.audioWorklet.addModule(workletUrl)
  let playing: AbortController | undefined

  function stop(): void {
    playing?.abort()
    isPlaying.value = false
  }

  async function play(): Promise<void> {
    stop()
    const { signal } = (playing = new AbortController())
    const [module, { patches, patchOfPart }] = await Promise.all([
      engineModule(),
      store.cast(),
      ready,
    ])
    if (signal.aborted || !store.piece) return
    const compiled = patches.map(compileInstrument)
    const instruments = patchOfPart.map((index) => (index === null ? undefined : compiled[index]))
    const { score } = store.piece
    const processorOptions: ScoreOptions = { module, score, instruments, startS: positionS.value }
    const node = new AudioWorkletNode(context, 'score', {
      ...STEREO,
      numberOfInputs: 0,
      processorOptions,
    })
    const gate = new GainNode(context)
    node.connect(gate).connect(input)
    node.port.onmessage = ({ data }: MessageEvent<number | null>) => {
      if (data === null) gate.disconnect()
      if (signal.aborted) return
      positionS.value = data ?? 0
      isPlaying.value = data !== null
    }
    signal.onabort = () => {
      fadeTo(gate, 0)
      setTimeout(() => node.port.postMessage('stop'), FADED_MS)
    }
    isPlaying.value = true
    // Keys may be played along, so the patch does not stop the piece.
    takeStage()
  }

  async function seek(timeS: number): Promise<void> {
    positionS.value = timeS
    if (isPlaying.value) await play()
  }

  watch(currentWorkspace, stop)
  watch(
    () => store.piece,
    () => {
      stop()
      positionS.value = 0
    },
  )
  watch(
    () => JSON.stringify([store.references, store.muted]),
    () => seek(positionS.value),
  )

  return { isPlaying, positionS, play, stop, seek }
})
