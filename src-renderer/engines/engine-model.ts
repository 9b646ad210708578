import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import type { Comparison } from '../../src-core/api/engines.ts'
import { SAMPLE_RATE } from '../../src-core/engine/constants.ts'
import type { EngineModel, ModelType } from '../../src-core/models/engine-patch.ts'
import { describeKind } from '../../src-core/rpm/engine-kind.ts'
import { audioBuffer } from '../audio/audio-buffer.ts'
import { usePlayer } from '../audio/player.ts'
import { useRecordings } from '../analyze/recordings.ts'
import { useSelection } from '../analyze/selection.ts'
import { usePatchFiles } from '../design/patch-files.ts'
import { api } from '../main-process/api.ts'
import { useNotices } from '../shell/notices.ts'
import { useAudition } from '../sms/audition.ts'
import { keyOf, useEngineTrace } from './engine-trace.ts'

export type Side = 'original' | 'model'

interface Built extends EngineModel {
  type: ModelType
  comparison: Comparison
}

/** The model built from the current trace, and which of it and the recording is heard. */
export const useEngineModel = defineStore('engine-model', () => {
  const recordings = useRecordings()
  const tracing = useEngineTrace()
  const audition = useAudition()
  const built = shallowRef<Built>()
  const heard = ref<Side>()
  const isBusy = ref(false)
  /** Undefined leaves the choice to the kind of engine. */
  const maxOrder = ref<number>()
  const joinedKeys = ref<string[]>([])
  const others = computed(() =>
    tracing.traced.filter(
      ({ sound, kind }) =>
        keyOf(sound) !== keyOf(recordings.sound) &&
        describeKind(kind) === describeKind(tracing.kind),
    ),
  )
  let inputsVersion = 0

  function hear(side: Side | undefined): void {
    if (side && built.value) audition.play(audioBuffer([built.value.comparison[side]], SAMPLE_RATE))
    else if (heard.value) audition.stop()
    heard.value = built.value && side
  }

  async function build(type: ModelType): Promise<void> {
    const { sound } = recordings
    if (!sound || isBusy.value) return
    const joined = others.value
      .map((other) => other.sound)
      .filter((other) => joinedKeys.value.includes(keyOf(other)))
    const version = inputsVersion
    isBusy.value = true
    try {
      await useNotices().track(`Building ${type}`, async (task) => {
        await tracing.save()
        const model = await api.engines.build(
          { sounds: [sound, ...joined], kind: tracing.kind, type, maxOrder: maxOrder.value },
          task,
        )
        const startS = useSelection().range?.startS ?? 0
        const comparison = await api.engines.compare({ sound, patch: model.patch, startS }, task)
        if (version !== inputsVersion) return
        built.value = { ...model, type, comparison }
        if (heard.value) hear('model')
      })
    } finally {
      isBusy.value = false
    }
  }

  /** Where in the recording the comparison is playing. */
  function playheadS(): number | undefined {
    if (!built.value || !heard.value) return undefined
    const { startS, original } = built.value.comparison
    return startS + (audition.positionAt() * original.length) / SAMPLE_RATE
  }

  /** Comparing stops the patch, so whoever was listening would otherwise drive in silence. */
  async function openInDesign(): Promise<void> {
    const wasHeard = heard.value !== undefined
    const isOpen = built.value && (await usePatchFiles().open(built.value.patch))
    if (isOpen && wasHeard) usePlayer().isPlaying = true
  }

  watch([() => tracing.trace, () => tracing.kind, () => tracing.load, maxOrder, joinedKeys], () => {
    inputsVersion++
    hear(undefined)
    built.value = undefined
  })

  return {
    built,
    heard,
    isBusy,
    maxOrder,
    joinedKeys,
    others,
    hear,
    build,
    playheadS,
    openInDesign,
  }
})
