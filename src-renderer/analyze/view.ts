import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { wholeAxis, type FrequencyScale } from '../../src-core/analysis/frequency-axis.ts'
import type { Point } from '../../src-core/analysis/selection-edits.ts'
import { USUAL_RANGE_DB } from '../../src-core/analysis/tile-levels.ts'
import {
  movedAxis,
  movedTime,
  type Move,
  type TimeRange,
} from '../../src-core/analysis/viewport.ts'
import { usualWindowSize } from '../../src-core/analysis/window-size.ts'
import type { Selection } from '../../src-core/api/recordings.ts'
import { durationS } from '../../src-core/dsp/signal.ts'
import type { WindowType } from '../../src-core/dsp/windows.ts'
import { useCompare } from './compare.ts'
import { useRecordings } from './recordings.ts'

const FEWEST_SAMPLES = 16
const GLIDE_MS = 110
const QUIETEST_TOP_DB = -120

/** What every pane shows: the stretch of time, the frequencies, the analysis and the cursor. */
export const useView = defineStore('analyze-view', () => {
  const recordings = useRecordings()
  const compare = useCompare()
  const facts = computed(() => recordings.shown ?? { sampleRate: 48_000, frames: 48_000 })
  const sampleRate = computed(() => facts.value.sampleRate)
  const lengthS = computed(() =>
    Math.max(
      durationS(facts.value),
      ...compare.sounds.map((one) => one.offsetS + durationS(one.recording)),
    ),
  )
  const scale = ref<FrequencyScale>('log')
  const whole = computed(() => wholeAxis(scale.value, sampleRate.value))
  const time = shallowRef<TimeRange>({ startS: 0, endS: lengthS.value })
  const axis = shallowRef(whole.value)
  const window = ref<WindowType>('hann')
  const chosenSize = ref<number>()
  const windowSize = computed(() => chosenSize.value ?? usualWindowSize(facts.value))
  const rangeDb = ref(USUAL_RANGE_DB)
  const chosenTopDb = ref<number>()
  /** The highest level and sample that any tile has had. */
  const loudestDb = ref(QUIETEST_TOP_DB)
  const peak = ref(0)
  const cursor = shallowRef<Point>()
  /** The level that each of two sounds shows under the cursor, by its letter. */
  const readingsDb = ref<Record<string, number | undefined>>({})
  const hasHarmonics = ref(false)
  const hasTallWaveform = ref(false)
  let [target, glide] = [time.value, 0]

  function jumpTo(range: TimeRange): void {
    cancelAnimationFrame(glide)
    time.value = target = range
  }

  function glideTo(range: TimeRange): void {
    const [from, startedAt] = [time.value, performance.now()]
    cancelAnimationFrame(glide)
    target = range
    glide = requestAnimationFrame(function step() {
      const left = Math.max(0, 1 - (performance.now() - startedAt) / GLIDE_MS) ** 2
      const between = (edge: keyof TimeRange): number =>
        range[edge] + left * (from[edge] - range[edge])
      time.value = { startS: between('startS'), endS: between('endS') }
      if (left > 0) glide = requestAnimationFrame(step)
    })
  }

  function bounded(range: TimeRange, move: Move = {}): TimeRange {
    return movedTime(range, move, FEWEST_SAMPLES / sampleRate.value, lengthS.value)
  }

  function moveAxis(move: Move): void {
    axis.value = movedAxis(axis.value, move, whole.value)
  }

  /** Without a selection it shows everything. */
  function fit(selection?: Selection): void {
    const { startS = 0, endS = lengthS.value, lowHz, highHz } = selection ?? {}
    glideTo(bounded({ startS, endS }, { factor: 1.1 }))
    const isBox = lowHz !== undefined && highHz !== undefined
    axis.value = isBox
      ? movedAxis({ scale: scale.value, lowHz, highHz }, { factor: 1.1 }, whole.value)
      : whole.value
  }

  // A zoom outlasts a change of B, whose delay is set by eye, and a change of scale.
  watch([lengthS, () => durationS(facts.value)], ([endS, firstS], [lastEndS, lastFirstS]) => {
    const isZoomed = target.endS - target.startS < 0.999 * lastEndS && firstS === lastFirstS
    jumpTo(isZoomed ? bounded(target) : { startS: 0, endS })
  })
  watch(whole, (now, last) => {
    const isZoomed = axis.value !== last && now.highHz === last.highHz
    axis.value = isZoomed
      ? movedAxis({ ...axis.value, lowHz: Math.max(axis.value.lowHz, now.lowHz) }, {}, now)
      : now
  })
  watch(sampleRate, () => (chosenSize.value = undefined))
  watch(
    [
      () => recordings.shown?.name,
      () => compare.second?.id,
      () => recordings.channel,
      () => compare.channel,
      () => compare.gainDb,
    ],
    () => {
      loudestDb.value = QUIETEST_TOP_DB
      peak.value = 0
    },
  )

  return {
    sampleRate,
    lengthS,
    time,
    axis,
    scale,
    window,
    chosenSize,
    windowSize,
    windowS: computed(() => windowSize.value / sampleRate.value),
    rangeDb,
    chosenTopDb,
    loudestDb,
    peak,
    levels: computed(() => ({
      topDb: chosenTopDb.value ?? loudestDb.value,
      rangeDb: rangeDb.value,
    })),
    cursor,
    readingsDb,
    hasHarmonics,
    hasTallWaveform,
    pan: (shift: number) => jumpTo(bounded(time.value, { shift })),
    zoom: (factor: number, anchor?: number) => glideTo(bounded(target, { factor, anchor })),
    moveAxis,
    fit,
  }
})
