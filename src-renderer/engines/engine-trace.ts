import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import type { RpmSource, TracedSummary } from '../../src-core/api/engines.ts'
import type { Sound } from '../../src-core/api/recordings.ts'
import { durationS } from '../../src-core/dsp/signal.ts'
import type { Load } from '../../src-core/models/survey.ts'
import type { EngineKind } from '../../src-core/rpm/engine-kind.ts'
import { TOP_RPM } from '../../src-core/rpm/limits.ts'
import { MAX_TRACE_CSV_BYTES } from '../../src-core/rpm/trace-csv.ts'
import { formatTraceCsv, type Anchor, type RpmTrace } from '../../src-core/rpm/trace.ts'
import { useRecordings } from '../analyze/recordings.ts'
import { api } from '../main-process/api.ts'
import { chooseFiles, readTextFile, saveAs } from '../shell/files.ts'
import { useNotices } from '../shell/notices.ts'

const UNDO_STEPS = 50

/** A new point replaces any this close to it. */
const SAME_MOMENT_S = 0.15

interface Version {
  trace: RpmTrace
  anchors: Anchor[]
}

export function keyOf(sound: Sound | undefined): string {
  return sound ? `${sound.recording} ${sound.channel}` : ''
}

/** The RPM trace of the sound in Analyze. Every change is kept in the library. */
export const useEngineTrace = defineStore('engine-trace', () => {
  const recordings = useRecordings()
  const notices = useNotices()
  const kind = shallowRef<EngineKind>({ cylinders: 4, strokes: 4 })
  const load = ref<Load>()
  const versions = shallowRef<Version[]>([])
  const traced = shallowRef<TracedSummary[]>([])
  const isBusy = ref(false)
  /** While it is set, a click in the spectrogram names a point on this order. */
  const pickedOrder = ref<number>()
  const trace = computed(() => versions.value.at(-1)?.trace)
  const anchors = computed(() => versions.value.at(-1)?.anchors ?? [])
  const seconds = computed(() => (recordings.current ? durationS(recordings.current) : 0))

  async function save(): Promise<void> {
    const { sound } = recordings
    if (!sound || !trace.value) return
    await api.engines.saveTrace({ sound, kind: kind.value, trace: trace.value, load: load.value })
    traced.value = await api.engines.listTraces({})
  }

  function change(next: RpmTrace, kept: Anchor[] = anchors.value): Promise<void> {
    versions.value = [...versions.value.slice(-UNDO_STEPS), { trace: next, anchors: kept }]
    return save()
  }

  async function find(source: RpmSource): Promise<void> {
    const { sound } = recordings
    if (!sound || isBusy.value) return
    const [asked, askedLoad] = [kind.value, load.value]
    isBusy.value = true
    try {
      const found = await notices.track('Finding the RPM', (task) =>
        api.engines.findTrace({ sound, kind: asked, source }, task),
      )
      for (const warning of found.warnings) notices.show('warning', warning)
      if (keyOf(sound) === keyOf(recordings.sound))
        await change(found.trace, (source.from === 'sound' && source.anchors) || [])
      else await api.engines.saveTrace({ sound, kind: asked, trace: found.trace, load: askedLoad })
    } finally {
      isBusy.value = false
    }
  }

  async function findInCsv(): Promise<void> {
    const [file] = await chooseFiles('.csv,.tsv,.txt')
    if (!file) return
    await find({
      from: 'csv',
      name: file.name,
      text: await readTextFile(file, MAX_TRACE_CSV_BYTES, String),
    })
  }

  function pin(anchor: Anchor): Promise<void> {
    pickedOrder.value = undefined
    const others = anchors.value.filter(
      ({ timeS }) => Math.abs(timeS - anchor.timeS) > SAME_MOMENT_S,
    )
    return find({ from: 'sound', anchors: [...others, anchor] })
  }

  async function scale(factor: number): Promise<void> {
    if (!trace.value) return
    await change(
      { ...trace.value, rpm: trace.value.rpm.map((rpm) => Math.min(TOP_RPM, rpm * factor)) },
      [],
    )
  }

  async function undo(): Promise<void> {
    if (versions.value.length > 1) versions.value = versions.value.slice(0, -1)
    await save()
  }

  function saveCsv(): void {
    const name = recordings.current?.name.replace(/\.\w+$/, '')
    if (trace.value) saveAs(`${name} rpm.csv`, [formatTraceCsv(trace.value, seconds.value)])
  }

  async function recall(): Promise<void> {
    const { sound } = recordings
    versions.value = []
    load.value = pickedOrder.value = undefined
    const [kept, all] = await Promise.all([
      sound && api.engines.readTrace(sound),
      api.engines.listTraces({}),
    ])
    traced.value = all
    if (!kept || keyOf(sound) !== keyOf(recordings.sound)) return
    kind.value = kept.kind
    load.value = kept.load
    versions.value = [{ trace: kept.trace, anchors: [] }]
  }

  watch(() => keyOf(recordings.sound), recall, { immediate: true })

  return {
    kind,
    load,
    trace,
    anchors,
    traced,
    seconds,
    isBusy,
    pickedOrder,
    canUndo: computed(() => versions.value.length > 1),
    save,
    change,
    find,
    findInCsv,
    pin,
    scale,
    undo,
    saveCsv,
  }
})
