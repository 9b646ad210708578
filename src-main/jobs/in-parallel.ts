import { availableParallelism } from 'node:os'
import type { Task } from '../../src-core/api/call.ts'

/**
 * Works through the items, one on each core, and returns the results in the items' order. No more
 * are under way than that, so another caller's job does not queue behind the whole batch.
 * The first failure cancels the rest, and is thrown once they have stopped.
 */
export async function inParallel<Item, Result>(
  items: readonly Item[],
  { signal, progress }: Task,
  work: (item: Item, task: Required<Task>) => Promise<Result>,
  atOnce: number = availableParallelism(),
): Promise<Result[]> {
  const failure = new AbortController()
  const stopped = AbortSignal.any([failure.signal, signal ?? []].flat())
  const fractions = items.map(() => 0)
  const results = new Array<Result>(items.length)
  const waiting = items.entries()
  let done = 0

  function advance(index: number, fraction: number, stage?: string): void {
    fractions[index] = fraction
    progress?.(
      fractions.reduce((sum, each) => sum + each) / items.length,
      items.length === 1 && stage ? stage : `${done} of ${items.length} done`,
    )
  }

  async function takeItems(): Promise<void> {
    for (const [index, item] of waiting) {
      if (failure.signal.aborted) return
      results[index] = await work(item, {
        signal: stopped,
        progress: (fraction, stage) => advance(index, fraction, stage),
      })
      done++
      advance(index, 1)
    }
  }

  await Promise.all(
    Array.from({ length: atOnce }, () =>
      takeItems().catch((error: unknown) => failure.abort(error)),
    ),
  )
  failure.signal.throwIfAborted()
  return results
}
