import { defineStore } from 'pinia'
import { ref, shallowRef, watch } from 'vue'
import type { WavBits } from '../../src-core/dsp/wav-bytes.ts'
import type { Loop } from '../../src-core/loops/cut-loop.ts'
import { loopWav } from '../../src-core/loops/loop-wav.ts'
import { audioBuffer } from '../audio/audio-buffer.ts'
import { useRecordings } from '../analyze/recordings.ts'
import { useSelection } from '../analyze/selection.ts'
import { api } from '../main-process/api.ts'
import { saveAs } from '../shell/files.ts'
import { useNotices } from '../shell/notices.ts'
import { useAudition } from '../sms/audition.ts'

export const BITS_CHOICES = { 16: '16-bit', 24: '24-bit', 32: '32-bit float' }

/** The loop that was cut from the sound in Analyze. */
export const useRecordingLoop = defineStore('recording-loop', () => {
  const recordings = useRecordings()
  const selection = useSelection()
  const audition = useAudition()
  const lengthS = ref<number>()
  const allChannels = ref(false)
  const bits = ref('32')
  const result = shallowRef<{ loop: Loop; warnings: string[] }>()

  function play(): void {
    const loop = result.value?.loop
    if (loop) audition.play(audioBuffer(loop.channels.slice(0, 2), loop.sampleRate))
  }

  async function cut(): Promise<void> {
    const { sound } = recordings
    if (!sound) return
    const { startS, endS } = selection.range ?? {}
    const input = {
      sound,
      range: { startS, endS },
      lengthS: lengthS.value,
      allChannels: allChannels.value,
    }
    const next = await useNotices().track('Cutting a loop', (task) => api.loops.cut(input, task))
    if (sound !== recordings.sound) return
    result.value = next
    if (audition.isPlaying) play()
  }

  function save(): void {
    const name = recordings.current?.name.replace(/\.\w+$/, '')
    if (result.value)
      saveAs(`${name} loop.wav`, [loopWav(result.value.loop, Number(bits.value) as WavBits)])
  }

  watch([() => recordings.sound?.recording, () => recordings.sound?.channel], () => {
    result.value = undefined
    audition.stop()
  })

  return { lengthS, allChannels, bits, result, cut, play, save }
})
