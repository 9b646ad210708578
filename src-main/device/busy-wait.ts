import { setTimeout as sleep } from 'node:timers/promises'
import { UserError } from '../../src-core/errors.ts'

/** ModemManager, or a window that is asking for the status, lets go within this. */
const BUSY_WAIT_MS = 2000

/** Repeats `take` until it gets the board, and gives the refusal if the board stays busy. */
export async function takeWhenFree(
  take: () => boolean | Promise<boolean>,
  refusal: string,
): Promise<void> {
  const deadline = Date.now() + BUSY_WAIT_MS
  while (!(await take())) {
    if (Date.now() > deadline) throw new UserError(refusal)
    await sleep(100)
  }
}
