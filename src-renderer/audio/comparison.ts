import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch, watchEffect } from 'vue'
import type { PresetSummary } from '../../src-core/api/library.ts'
import { matchingTrimsDb } from '../../src-core/engine/weighted-level.ts'
import { record, startHistory } from '../../src-core/patch/history.ts'
import type { Patch } from '../../src-core/patch/schema.ts'
import { withoutPassingChimes } from '../../src-core/patch/steady-sound.ts'
import { INPUT_NAMES } from '../../src-core/vehicle/signals.ts'
import { usePatchFiles } from '../design/patch-files.ts'
import { usePatch } from '../design/patch.ts'
import { engineModule } from './engine-module.ts'
import type { LevelRequest } from './level.worker.ts'
import LevelWorker from './level.worker.ts?worker'
import { useListening } from './listening.ts'
import { usePlayer } from './player.ts'
import { programOf } from './programs.ts'

/** Between two measurements, while the vehicle or a knob keeps moving. */
const REST_MS = 250

/** A/B: two states of the editor, heard at one A-weighted level under the present vehicle signals. */
export const useComparison = defineStore('comparison', () => {
  const editor = usePatch()
  const player = usePlayer()
  const listening = useListening()
  const isMatched = ref(true)
  /** Of A and B, in dBFS. */
  const levelsDb = shallowRef<number[]>()
  const isMeasuring = ref(false)
  let worker: Worker | undefined
  let isStale = false

  const patchOf = (side: 'A' | 'B'): Patch | undefined =>
    editor.other && (side === editor.side ? editor.patch : editor.other.history.present)
  /** Rounded and as text, so that a signal's last creeping digits start no measurement. */
  const heldText = computed(() =>
    editor.other
      ? JSON.stringify(
          INPUT_NAMES.map((name) => [name, Math.round(10 * (player.liveSignal(name) ?? 0)) / 10]),
        )
      : '[]',
  )
  const trimsDb = computed(() => levelsDb.value && matchingTrimsDb(levelsDb.value))

  async function levelsOf(patches: readonly Patch[]): Promise<number[] | undefined> {
    const module = await engineModule()
    const images = patches.map((patch) => programOf(patch).image)
    const held = Object.fromEntries(JSON.parse(heldText.value) as [string, number][])
    const own = (worker ??= new LevelWorker())
    return new Promise((resolve) => {
      own.onmessage = ({ data }: MessageEvent<number[]>) => resolve(data)
      // The player reports an image that cannot load.
      own.onerror = (event) => {
        event.preventDefault()
        resolve(undefined)
      }
      own.postMessage({ module, images, held, bus: player.bus } satisfies LevelRequest)
    })
  }

  /** A welcome melody must not turn its driving sound down. It counts only where it is all there is. */
  async function measure(): Promise<number[] | undefined> {
    const [a, b] = [patchOf('A'), patchOf('B')]
    if (!a || !b) return undefined
    const steady = [a, b].map(withoutPassingChimes)
    const levels = await levelsOf(steady)
    const isWhole = steady[0] === a && steady[1] === b
    return isWhole || (levels && matchingTrimsDb(levels)) ? levels : levelsOf([a, b])
  }

  async function remeasure(): Promise<void> {
    isStale = true
    if (!editor.other) levelsDb.value = undefined
    if (isMeasuring.value || !editor.other) return
    isMeasuring.value = true
    try {
      while (isStale) {
        isStale = false
        const levels = await measure()
        levelsDb.value = editor.other && levels
        await new Promise((resolve) => setTimeout(resolve, REST_MS))
      }
    } finally {
      isMeasuring.value = false
    }
  }

  /** Ends the comparison, and keeps the side in view. False if the user would rather not. */
  async function end(): Promise<boolean> {
    if (!(await usePatchFiles().mayDropOtherSide())) return false
    editor.other = undefined
    editor.side = 'A'
    return true
  }

  /** Makes the patch in view side A and this one side B. With an `origin` it counts as saved. */
  async function offer(patch: Patch, origin?: PresetSummary): Promise<boolean> {
    if (!(await end())) return false
    editor.other = {
      history: startHistory(patch),
      origin,
      saved: origin && patch,
      isSamePreset: false,
    }
    return true
  }

  /** The other side can undo it. */
  function copyToOther(): void {
    if (editor.other)
      editor.other = { ...editor.other, history: record(editor.other.history, editor.patch) }
  }

  watch([() => patchOf('A'), () => patchOf('B'), heldText, () => player.bus], remeasure)
  watchEffect(
    () =>
      (listening.trimDb = (isMatched.value && trimsDb.value?.[editor.side === 'A' ? 0 : 1]) || 0),
    { flush: 'sync' },
  )

  return { isMatched, isMeasuring, levelsDb, trimsDb, offer, copyToOther, end }
})
