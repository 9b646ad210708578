import '../main-process/no-eval.ts'
import engineUrl from '../../out/wasm/engine.wasm?url'
import type { BoardId } from '../../src-core/board/boards.ts'
import { measureBudget, type Budget } from '../../src-core/board/budget.ts'
import { meterEngine } from '../../src-core/board/metered-engine.ts'
import { packError, type PackedError } from '../../src-core/errors.ts'
import type { Patch } from '../../src-core/patch/schema.ts'

/** Each question comes with a port for its answer. */
export interface BudgetQuestion {
  patch: Patch
  board: BoardId
}

export type BudgetAnswer = { budget: Budget } | { error: PackedError }

const metered = fetch(engineUrl).then(async (response) =>
  WebAssembly.compile(meterEngine(new Uint8Array(await response.arrayBuffer()))),
)

self.onmessage = async ({
  data: { patch, board },
  ports: [port],
}: MessageEvent<BudgetQuestion>) => {
  const answer: BudgetAnswer = await metered
    .then((module) => ({ budget: measureBudget(module, patch, board) }))
    .catch((error: unknown) => ({ error: packError(error) }))
  port.postMessage(answer)
}
