import { defineStore } from 'pinia'
import { computed, ref } from 'vue'
import type { Task } from '../../src-core/api/call.ts'
import { Cancelled, messageOf, UserError } from '../../src-core/errors.ts'

export interface Notice {
  id: number
  kind: 'done' | 'note' | 'warning' | 'error' | 'task'
  text: string
  fraction?: number
  cancel?: () => void
}

const DONE_LIFETIME_MS = 8000
const MOST_PASSING = 6

export const useNotices = defineStore('notices', () => {
  const list = ref<Notice[]>([])
  const isLasting = ({ kind }: Notice): boolean => kind !== 'done' && kind !== 'task'
  const lasting = computed(() => list.value.filter(isLasting))
  const passing = computed(() => list.value.filter((notice) => !isLasting(notice)))
  let lastId = 0

  function dismiss(id: number): void {
    list.value = list.value.filter((notice) => notice.id !== id)
  }

  /** Notes, warnings and errors stay until they are dismissed. */
  function show(kind: Exclude<Notice['kind'], 'task'>, text: string): void {
    const id = ++lastId
    list.value = [...list.value.filter((notice) => notice.text !== text), { id, kind, text }]
    const oldest = list.value.find((notice) => notice.kind === 'done' && notice.id !== id)
    if (oldest && passing.value.length > MOST_PASSING) dismiss(oldest.id)
    if (kind === 'done') setTimeout(() => dismiss(id), DONE_LIFETIME_MS)
  }

  function fail(error: unknown): void {
    if (error instanceof Cancelled) return
    if (!(error instanceof UserError)) console.error(error)
    show('error', messageOf(error))
  }

  /** Shows a progress bar with a Cancel button for as long as `work` runs. */
  async function track<Result>(
    text: string,
    work: (task: Required<Task>) => Promise<Result>,
  ): Promise<Result> {
    const id = ++lastId
    const controller = new AbortController()
    list.value.push({ id, kind: 'task', text, cancel: () => controller.abort() })
    const notice = list.value[list.value.length - 1]
    try {
      return await work({
        signal: controller.signal,
        progress: (fraction, stage) =>
          Object.assign(notice, {
            fraction,
            text: `${text}: ${stage.charAt(0).toLowerCase()}${stage.slice(1)}`,
          }),
      })
    } finally {
      dismiss(id)
    }
  }

  return { lasting, passing, show, fail, track, dismiss }
})
