import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import type { Sound } from '../../src-core/api/recordings.ts'
import { LONGEST_IN_WINDOW_S, type SmsRequest } from '../../src-core/api/sms.ts'
import { durationS } from '../../src-core/dsp/signal.ts'
import type { SmsSettings } from '../../src-core/sms/settings.ts'
import type { TrackLines } from '../../src-core/sms/track-lines.ts'
import { useRecordings } from '../analyze/recordings.ts'
import { useSelection } from '../analyze/selection.ts'
import { usePatchFiles } from '../design/patch-files.ts'
import { api } from '../main-process/api.ts'
import { useNotices } from '../shell/notices.ts'

interface Analysis {
  request: SmsRequest
  startS: number
  endS: number
  /** Those given, and those that were chosen. */
  settings: Required<SmsSettings>
  lines: TrackLines
}

type TrackSet = ReadonlySet<number>

/** The spectral model of the sound in Analyze, and what has been done to it. */
export const useSpectralModel = defineStore('spectral-model', () => {
  const recordings = useRecordings()
  const selection = useSelection()
  const notices = useNotices()

  const settings = ref<SmsSettings>({})
  const analysis = shallowRef<Analysis>()
  const [selected, muted, deleted] = [0, 1, 2].map(() => shallowRef<TrackSet>(new Set()))
  const changes = ref({ transposeSt: 0, stretch: 1, morphPct: 50 })
  const morphWith = shallowRef<Sound>()
  const edits = computed(() => ({ ...changes.value, silenced: [...muted.value, ...deleted.value] }))
  let lastRun = 0

  function show(next?: Analysis): void {
    analysis.value = next
    for (const tracks of [selected, muted, deleted]) tracks.value = new Set()
  }

  async function analyseRange(startS: number, wantedEndS: number): Promise<void> {
    if (!recordings.sound) return
    const run = ++lastRun
    const endS = Math.min(wantedEndS, startS + LONGEST_IN_WINDOW_S)
    const range = { startS, endS }
    const request = { sound: recordings.sound, range, settings: { ...settings.value } }
    const result = await notices.track('Modelling', (task) => api.sms.analyse(request, task))
    if (run !== lastRun) return
    show({ request, startS, endS, ...result })
    if (endS < wantedEndS) {
      notices.show(
        'warning',
        `The first ${LONGEST_IN_WINDOW_S} s were modelled. Select another stretch, or use the sms command for up to 10 minutes.`,
      )
    }
  }

  async function analyse(): Promise<void> {
    if (!recordings.current) return
    const { startS, endS } = selection.range ?? { startS: 0, endS: durationS(recordings.current) }
    await analyseRange(startS, endS)
  }

  /** Without a value, the setting is chosen from the recording. */
  async function set(name: keyof SmsSettings, value?: number): Promise<void> {
    settings.value = { ...settings.value, [name]: value }
    if (analysis.value) await analyseRange(analysis.value.startS, analysis.value.endS)
  }

  /** With `toggles`, they join the selection or leave it. */
  function select(tracks: Iterable<number>, toggles = false): void {
    const next = new Set(toggles ? selected.value : [])
    for (const track of tracks)
      if (!deleted.value.has(track) && !next.delete(track)) next.add(track)
    selected.value = next
  }

  const isSelectionMuted = computed(
    () => selected.value.size > 0 && [...selected.value].every((track) => muted.value.has(track)),
  )

  function toggleMuted(): void {
    muted.value = isSelectionMuted.value
      ? new Set([...muted.value].filter((track) => !selected.value.has(track)))
      : new Set([...muted.value, ...selected.value])
  }

  function deleteSelected(): void {
    deleted.value = new Set([...deleted.value, ...selected.value])
    muted.value = new Set([...muted.value].filter((track) => !selected.value.has(track)))
    selected.value = new Set()
  }

  async function makePartials(): Promise<void> {
    if (!analysis.value) return
    const input = { request: analysis.value.request, silenced: edits.value.silenced }
    const { patch, warnings } = await notices.track('Making a partial bank', (task) =>
      api.sms.makePartials(input, task),
    )
    for (const warning of warnings) notices.show('warning', warning)
    await usePatchFiles().open(patch)
  }

  watch([() => recordings.sound?.recording, () => recordings.sound?.channel], () => {
    lastRun++
    show()
  })
  watch(
    () => recordings.list.some(({ id }) => id === morphWith.value?.recording),
    (isListed) => isListed || (morphWith.value = undefined),
  )

  return {
    settings,
    analysis,
    selected,
    muted,
    deleted,
    changes,
    morphWith,
    edits,
    isSelectionMuted,
    analyse,
    set,
    select,
    toggleMuted,
    deleteSelected,
    restore: () => show(analysis.value),
    makePartials,
  }
})
