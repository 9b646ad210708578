import { defineStore } from 'pinia'
import { computed, ref, watch } from 'vue'
import { LISTENING_PARTS, type ListeningPart } from '../../src-core/api/sms.ts'
import { wavEncoder, wavHeader } from '../../src-core/dsp/wav-bytes.ts'
import { SAMPLE_RATE } from '../../src-core/engine/constants.ts'
import { audioBuffer } from '../audio/audio-buffer.ts'
import { useRecordings } from '../analyze/recordings.ts'
import { api } from '../main-process/api.ts'
import { saveAs } from '../shell/files.ts'
import { useNotices } from '../shell/notices.ts'
import { useAudition } from './audition.ts'
import { useSpectralModel } from './spectral-model.ts'

/** Each end is faded over this many samples, since the part plays round and round. */
const END_FADE = 256

/** Which part of the spectral model is heard. The old sound goes on until the new one is ready. */
export const usePartListening = defineStore('sms-listening', () => {
  const model = useSpectralModel()
  const audition = useAudition()
  const notices = useNotices()
  const part = ref<ListeningPart>('resynthesis')
  const isOn = ref(false)
  const isBusy = ref(false)
  const ready = new Map<ListeningPart, { key: string; buffer: AudioBuffer }>()
  let heardKey: string | undefined

  function inputOf(which: ListeningPart): Parameters<typeof api.sms.render>[0] | undefined {
    if (!model.analysis) return undefined
    const input = { request: model.analysis.request, part: which, edits: {} }
    if (which === 'original' || which === 'residual') return input
    return { ...input, edits: model.edits, morphWith: model.morphWith }
  }

  const keyOf = (which: ListeningPart): string => JSON.stringify(inputOf(which) ?? null)
  const wantedKey = computed(() => (isOn.value ? keyOf(part.value) : undefined))

  async function prepare(which: ListeningPart): Promise<void> {
    const [input, key] = [inputOf(which), keyOf(which)]
    if (!input) return
    const { samples } = await api.sms.render({ ...input, sampleRate: SAMPLE_RATE })
    for (let i = 0; i < Math.min(END_FADE, samples.length); i++) {
      samples[i] *= i / END_FADE
      samples[samples.length - 1 - i] *= i / END_FADE
    }
    ready.set(which, { key, buffer: audioBuffer([samples], SAMPLE_RATE) })
  }

  function playWanted(): void {
    const found = ready.get(part.value)
    if (!found || found.key !== wantedKey.value || found.key === heardKey) return
    heardKey = found.key
    audition.play(found.buffer)
  }

  /** One part at a time: the one that is wanted, then the others, so that switching is instant. */
  async function catchUp(): Promise<void> {
    playWanted()
    if (isBusy.value) return
    isBusy.value = true
    try {
      while (isOn.value && model.analysis) {
        const stale = [part.value, ...LISTENING_PARTS].find(
          (which) => ready.get(which)?.key !== keyOf(which),
        )
        if (!stale) break
        await prepare(stale)
        playWanted()
      }
    } catch (error) {
      stop()
      notices.fail(error)
    } finally {
      isBusy.value = false
    }
  }

  function hear(which: ListeningPart): void {
    part.value = which
    isOn.value = true
  }

  function stop(): void {
    if (isOn.value) audition.stop()
    isOn.value = false
    heardKey = undefined
  }

  /** At the recording's own rate. */
  async function save(): Promise<void> {
    const input = inputOf(part.value)
    if (!input) return
    const name = useRecordings().current?.name.replace(/\.\w+$/, '')
    const { samples, sampleRate } = await notices.track('Saving', (task) =>
      api.sms.render(input, task),
    )
    const header = wavHeader({ sampleRate, channels: 1, frames: samples.length, bits: 32 })
    saveAs(`${name} ${input.part}.wav`, [header, wavEncoder(32)([samples])])
  }

  watch(wantedKey, catchUp)
  watch(
    () => audition.isPlaying,
    (isPlaying) => isPlaying || stop(),
  )
  watch(
    () => model.analysis,
    (analysis) => {
      ready.clear()
      if (!analysis) stop()
    },
    { flush: 'sync' },
  )

  return { part, isOn, isBusy, hear, stop, save }
})
