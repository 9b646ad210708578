import { defineStore } from 'pinia'
import { computed, ref, watch } from 'vue'
import type { Bus } from '../../src-core/engine/constants.ts'
import { messageOf } from '../../src-core/errors.ts'
import {
  AXES,
  batchSchema,
  fileStem,
  heldSignals,
  parseSteps,
  usualSteps,
  type BatchPlan,
} from '../../src-core/loops/batch-plan.ts'
import { counted } from '../../src-core/quantity.ts'
import { usePatch } from '../design/patch.ts'
import { api } from '../main-process/api.ts'
import { saveAs } from '../shell/files.ts'
import { useNotices } from '../shell/notices.ts'

/** The batch of loops to make from the patch in Design, as it is typed. */
export const useLoopBatch = defineStore('loop-batch', () => {
  const editor = usePatch()
  const notices = useNotices()
  const lists = ref({ rpm: '', speed: '', throttle: '' })
  const form = ref({ lengthS: 2, bus: 'exterior' as Bus, bits: '32', sampleRate: '44100' })

  const checked = computed((): { plan?: BatchPlan; summary: string } => {
    try {
      const { bits, sampleRate, ...rest } = form.value
      const steps = Object.fromEntries(
        AXES.map((axis) => [axis, parseSteps(lists.value[axis], axis)]),
      )
      const plan = batchSchema.parse({
        ...rest,
        steps,
        bits: Number(bits),
        sampleRate: Number(sampleRate),
      })
      const { length } = heldSignals(editor.patch, plan)
      return {
        plan,
        summary: `${counted(length, 'loop')} and a table, in a ZIP file.`,
      }
    } catch (error) {
      return { summary: messageOf(error) }
    }
  })

  async function save(): Promise<void> {
    const [{ plan }, { patch }] = [checked.value, editor]
    if (!plan) return
    const { zip, warnings } = await notices.track('Exporting loops', (task) =>
      api.loops.batch({ patch, plan }, task),
    )
    saveAs(`${fileStem(patch)}-loops.zip`, [zip])
    for (const warning of warnings) notices.show('warning', warning)
  }

  watch(
    () => editor.opened,
    () => {
      const usual = usualSteps(editor.patch)
      for (const axis of AXES) lists.value[axis] = usual[axis]?.join(', ') ?? ''
    },
    { immediate: true },
  )

  return { lists, form, checked, save }
})
