import { defineStore } from 'pinia'
import { ref, shallowRef, watch } from 'vue'
import { DEFAULT_BOARD, isBoardId, type BoardId } from '../../src-core/board/boards.ts'
import { describeCure, describeExcess, type Budget } from '../../src-core/board/budget.ts'
import { listChanges } from '../../src-core/board/fit.ts'
import { unpackError, UserError } from '../../src-core/errors.ts'
import type { Patch } from '../../src-core/patch/schema.ts'
import { usePatch } from '../design/patch.ts'
import { api } from '../main-process/api.ts'
import { useNotices } from '../shell/notices.ts'
import { ask } from '../shell/questions.ts'
import type { BudgetAnswer, BudgetQuestion } from './budget.worker.ts'
import BudgetWorker from './budget.worker.ts?worker'

const STORAGE_KEY = 'board'

/** An estimate renders a whole test drive, which is too much for every step of a drag. */
const SETTLE_MS = 200

/** What the patch being edited takes on the chosen board. */
export const useBudget = defineStore('budget', () => {
  const editor = usePatch()
  const remembered = localStorage.getItem(STORAGE_KEY) ?? ''
  const board = ref<BoardId>(isBoardId(remembered) ? remembered : DEFAULT_BOARD)
  const current = shallowRef<Budget>()
  const worker = new BudgetWorker()
  let timer: number | undefined

  function measure(patch: Patch, target: BoardId): Promise<Budget> {
    const { port1, port2 } = new MessageChannel()
    worker.postMessage({ patch, board: target } satisfies BudgetQuestion, [port2])
    return new Promise((resolve, reject) => {
      port1.onmessage = ({ data }: MessageEvent<BudgetAnswer>) => {
        port1.close()
        return 'budget' in data ? resolve(data.budget) : reject(unpackError(data.error))
      }
    })
  }

  /** Offers to lighten a patch that is too much for the board. False if the user declines. */
  async function makeFit(target: BoardId = board.value): Promise<boolean> {
    const { patch } = editor
    const budget = await measure(patch, target)
    if (budget.over.length === 0) return true
    const fitted = await useNotices().track('Fitting the patch', (task) =>
      api.device.fit({ patch, board: target }, task),
    )
    if (!fitted) throw new UserError(`${describeExcess(budget)} ${describeCure(budget)}`)
    const offer = `${describeExcess(budget)} It fits if ${listChanges(fitted)} Undo takes that back.`
    if (!(await ask('Fit the patch to the board?', offer, ['Fit it'])) || editor.patch !== patch)
      return false
    editor.edit(() => fitted.patch)
    return true
  }

  watch(
    [() => editor.patch, board],
    () => {
      clearTimeout(timer)
      timer = window.setTimeout(
        async () => (current.value = await measure(editor.patch, board.value)),
        SETTLE_MS,
      )
    },
    { immediate: true },
  )
  watch(board, () => localStorage.setItem(STORAGE_KEY, board.value))

  return { board, current, makeFit }
})
