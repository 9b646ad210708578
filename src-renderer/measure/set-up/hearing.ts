import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { wavEncoder, wavHeader } from '../../../src-core/dsp/wav-bytes.ts'
import { SAMPLE_RATE } from '../../../src-core/engine/constants.ts'
import { audioBuffer } from '../../audio/audio-buffer.ts'
import { fadeTo, useMonitor } from '../../audio/monitor.ts'
import { usePlayer } from '../../audio/player.ts'
import { takeStage } from '../../audio/stage.ts'
import { usePatch } from '../../design/patch.ts'
import { api } from '../../main-process/api.ts'
import { saveAs } from '../../shell/files.ts'
import { useNotices } from '../../shell/notices.ts'
import { pathEffect } from './path-effect.ts'
import { useSetUp } from './set-up.ts'

/** Listening to the patch through the path, live or driving past. */
export const useHearing = defineStore('measure-hearing', () => {
  const [monitor, player, editor, setUp] = [useMonitor(), usePlayer(), usePatch(), useSetUp()]
  const isThroughPath = ref(false)
  const passBy = shallowRef<AudioBufferSourceNode>()

  const [direct, through] = [1, 0].map((gain) => new GainNode(monitor.context, { gain }))
  const effect = pathEffect(
    monitor.context,
    () => setUp.path,
    () => player.bus,
  )
  watch(
    isThroughPath,
    () => {
      player.gate.disconnect(monitor.input)
      player.gate.connect(direct).connect(monitor.input)
      player.gate.connect(effect).connect(through).connect(monitor.input)
    },
    { once: true },
  )
  watch(isThroughPath, (isThrough) => {
    fadeTo(direct, isThrough ? 0 : 1)
    fadeTo(through, isThrough ? 1 : 0)
  })

  function renderPassBy(): Promise<Float32Array> {
    return useNotices().track('Rendering the pass-by', (task) =>
      api.measure.passBy({ patch: editor.patch, setUp: setUp.current }, task),
    )
  }

  async function togglePassBy(): Promise<void> {
    if (passBy.value) return passBy.value.stop()
    const buffer = audioBuffer([await renderPassBy()], SAMPLE_RATE)
    const source = new AudioBufferSourceNode(monitor.context, { buffer })
    source.onended = () => passBy.value === source && (passBy.value = undefined)
    stopPassBy()
    takeStage(stopPassBy)
    passBy.value = source
    source.connect(monitor.input)
    source.start()
  }

  function stopPassBy(): void {
    passBy.value?.stop()
  }

  async function savePassBy(): Promise<void> {
    const samples = await renderPassBy()
    const header = wavHeader({
      sampleRate: SAMPLE_RATE,
      channels: 1,
      frames: samples.length,
      bits: 32,
    })
    saveAs(`${editor.patch.name} pass-by.wav`, [header.slice(), wavEncoder(32)([samples]).slice()])
  }

  return {
    isThroughPath,
    isPassing: computed(() => passBy.value !== undefined),
    togglePassBy,
    savePassBy,
  }
})
