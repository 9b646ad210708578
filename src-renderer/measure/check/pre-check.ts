import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch, type Ref } from 'vue'
import type { Task } from '../../../src-core/api/call.ts'
import type { RuleSummary } from '../../../src-core/api/measure.ts'
import { messageOf } from '../../../src-core/errors.ts'
import type { Patch } from '../../../src-core/patch/schema.ts'
import type { Verdict } from '../../../src-core/regulations/verdict.ts'
import { usePatch } from '../../design/patch.ts'
import { useView } from '../../design/view.ts'
import { useVehicles } from '../../drive/vehicles.ts'
import { api } from '../../main-process/api.ts'
import { currentWorkspace } from '../../shell/navigation.ts'
import { useNotices } from '../../shell/notices.ts'
import { useSetUp } from '../set-up/set-up.ts'
import { currentTab } from '../tab.ts'

export interface Outcome {
  verdict?: Verdict
  /** Why there is no verdict. */
  fault?: string
  /** The verdict is of an earlier state. */
  isStale: boolean
}

/** A drag sends many edits; the check waits for a pause. */
const PAUSE_MS = 150

/** Keeps an outcome up to date with `inputs`, for as long as it is wanted. */
function followed(
  isWanted: () => boolean,
  inputs: (() => unknown)[],
  check: (task: Task) => Promise<Verdict>,
): Ref<Outcome> {
  const outcome = shallowRef<Outcome>({ isStale: true })
  const revision = ref(0)
  watch(inputs, () => {
    outcome.value = { ...outcome.value, isStale: true }
    revision.value++
  })
  watch(
    [revision, isWanted],
    (_, __, onCleanup) => {
      if (!isWanted() || !outcome.value.isStale) return
      const controller = new AbortController()
      const timer = setTimeout(async () => {
        const result = await check({ signal: controller.signal }).then(
          (verdict) => ({ verdict }),
          (error: unknown) => ({ fault: messageOf(error).replace(/^the /, 'The ') }),
        )
        if (!controller.signal.aborted) outcome.value = { ...result, isStale: false }
      }, PAUSE_MS)
      onCleanup(() => {
        clearTimeout(timer)
        controller.abort()
      })
    },
    { immediate: true },
  )
  return outcome
}

export const usePreCheck = defineStore('measure-pre-check', () => {
  const [editor, setUp, notices] = [usePatch(), useSetUp(), useNotices()]
  const vehicles = useVehicles()
  const source = ref<'patch' | 'track'>('patch')
  const rules = shallowRef<RuleSummary[]>([])
  void api.measure.rules({}).then((list) => (rules.value = list))
  const hasRuns = computed(() => setUp.current.trackRuns.length > 0)
  const isFitting = ref(false)
  const lastFit = shallowRef<{ patch: Patch; changes: string[] }>()

  const shows = (what: typeof source.value): boolean =>
    currentWorkspace.value === 'measure' && currentTab.value === 'check' && source.value === what
  const parts = (...names: (keyof typeof setUp.current)[]): (() => unknown)[] =>
    names.map((name) => () => setUp.current[name])

  const ofPatch = followed(
    () => shows('patch') || (currentWorkspace.value === 'design' && setUp.current.checksInDesign),
    [
      () => editor.patch,
      () => vehicles.revision,
      ...parts('rules', 'patchPa', 'path', 'includesPath', 'moving'),
    ],
    (task) => api.measure.check({ patch: editor.patch, setUp: setUp.current }, task),
  )
  const ofTrack = followed(
    () => shows('track') && hasRuns.value,
    parts('trackRuns', 'bothSides', 'ambient', 'rules', 'recordingsPa'),
    (task) => api.measure.checkRecordings({ setUp: setUp.current }, task),
  )

  async function fit(): Promise<void> {
    const { patch } = editor
    isFitting.value = true
    const result = await notices
      .track('Fitting', (task) => api.measure.fit({ patch, setUp: setUp.current }, task))
      .finally(() => (isFitting.value = false))
    if (editor.patch !== patch)
      return notices.show('warning', 'The patch changed while it was being fitted. Fit it again.')
    if (result.changes.length === 0)
      return notices.show('done', 'The patch already passes with this margin.')
    editor.edit(() => ({ ...patch, nodes: result.patch.nodes, wires: result.patch.wires }))
    useView().fitRequests++
    for (const warning of result.warnings) notices.show('warning', warning)
    lastFit.value = { patch: editor.patch, changes: result.changes }
  }

  return {
    source,
    rules,
    isFitting,
    ofPatch,
    shown: computed((): Outcome | undefined =>
      source.value === 'patch' ? ofPatch.value : hasRuns.value ? ofTrack.value : undefined,
    ),
    /** What the last fit added, until the next edit. */
    fitChanges: computed(() =>
      lastFit.value?.patch === editor.patch ? lastFit.value.changes : [],
    ),
    fit,
  }
})
