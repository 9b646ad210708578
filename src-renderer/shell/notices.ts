import { defineStore } from 'pinia'
import { ref } from 'vue'
import type { Task } from '../../src-core/api/call.ts'
import { Cancelled, messageOf, UserError } from '../../src-core/errors.ts'

export interface Notice {
  id: number
  kind: 'done' | 'warning' | 'error' | 'task'
  text: string
  fraction?: number
  cancel?: () => void
}

const DONE_LIFETIME_MS = 4000
const MOST_NOTICES = 6

export const useNotices = defineStore('notices', () => {
  const list = ref<Notice[]>([])
  let lastId = 0

  function dismiss(id: number): void {
    list.value = list.value.filter((notice) => notice.id !== id)
  }

  /** Warnings and errors stay until they are dismissed. */
  function show(kind: Exclude<Notice['kind'], 'task'>, text: string): void {
    const id = ++lastId
    list.value = [...list.value.filter((notice) => notice.text !== text), { id, kind, text }]
    const passing = list.value.find((notice) => notice.kind === 'done' && notice.id !== id)
    if (passing && list.value.length > MOST_NOTICES) dismiss(passing.id)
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

  return { list, show, fail, track, dismiss }
})
