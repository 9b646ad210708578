import type { Task } from '../api/call.ts'
import { formatKib, loadPercent } from '../board/boards.ts'
import { EngineHost } from '../engine/host.ts'
import { Cancelled, UserError } from '../errors.ts'
import { imageCrc } from '../patch/image.ts'
import type { Link } from './link.ts'
import {
  MAX_DATA_BYTES,
  packPayload,
  readStatus,
  UPDATE_FIRMWARE,
  type BoardStatus,
} from './protocol.ts'
import { renderOnBoard, resumingOnFailure } from './rehearsal.ts'
import { hashStep, hashWords, testDriveOf } from './test-drive.ts'

export interface PushOptions extends Task {
  /** The desktop's engine, whose render the board's must equal. */
  engine: WebAssembly.Module
  /** Where both do not fit, the old patch may be erased first. */
  replace?: boolean
}

/** Exists only for a push that is verified. */
export interface Pushed {
  status: BoardStatus
  /** Of the test drive's samples, on the board and on the desktop alike. */
  hash: number
  /** The board's own timing of the test drive; null where it has no clock. */
  load: { meanPercent: number; peakPercent: number } | null
}

export function erasesOldPatch(status: BoardStatus, imageBytes: number): boolean {
  return imageBytes > status.freeBytes && imageBytes <= status.capacityBytes
}

async function send(
  link: Link,
  image: Uint8Array,
  { replace, signal, progress }: PushOptions,
): Promise<void> {
  await link.request('begin', packPayload([image.length, replace ? 1 : 0]), signal)
  for (let erased = 0; erased < image.length;) {
    progress?.((0.3 * erased) / image.length, 'Erasing')
    erased = (await link.request('erase', undefined, signal)).word()
  }
  for (let offset = 0; offset < image.length; offset += MAX_DATA_BYTES) {
    progress?.(0.3 + (0.5 * offset) / image.length, 'Writing')
    await link.request(
      'write',
      packPayload([offset], image.subarray(offset, offset + MAX_DATA_BYTES)),
      signal,
    )
  }
  progress?.(0.8, 'Reading back')
  if ((await link.request('check', undefined, signal)).word() !== hashWords(0, image))
    throw new UserError('the board’s flash does not hold what was sent. Push again.')
}

async function prove(
  link: Link,
  image: Uint8Array,
  clockHz: number,
  { engine, signal, progress }: PushOptions,
): Promise<Omit<Pushed, 'status'>> {
  const desktop = new EngineHost(engine).load(image)
  let hash = 0
  let load: Pushed['load'] = null
  const drive = testDriveOf(image)
  for (const [index, step] of drive.entries()) {
    progress?.(0.85 + (0.15 * index) / drive.length, 'Test drive')
    const board = await renderOnBoard(link, step, signal)
    hash = hashStep(desktop, step, hash)
    if (board.hash !== hash)
      throw new UserError(
        `the board’s test drive differs from the desktop’s, so it has not taken the patch. ${UPDATE_FIRMWARE}`,
      )
    if (clockHz > 0)
      load = {
        meanPercent: loadPercent(board.cycles / board.blocks, clockHz),
        peakPercent: loadPercent(board.mostBlockCycles, clockHz),
      }
  }
  if (load && load.meanPercent > 95)
    throw new UserError(
      `the test drive took ${Math.round(load.meanPercent)} % of the board’s time, so it has not taken the patch. Make the patch lighter.`,
    )
  return { hash, load }
}

/** The board switches to the image only after it has read it back and rendered it as the desktop does. */
export async function pushImage(
  link: Link,
  image: Uint8Array,
  options: PushOptions,
): Promise<Pushed> {
  const before = await link.status(options.signal)
  if (image.length > before.capacityBytes)
    throw new UserError(
      `the patch takes ${formatKib(image.length)}, and the board holds ${formatKib(before.capacityBytes)}.`,
    )
  if (erasesOldPatch(before, image.length) && !options.replace)
    throw new UserError(
      `the patch takes ${formatKib(image.length)}, and ${formatKib(before.freeBytes)} are free beside "${before.patch?.name}". ` +
        'Give --replace to erase that first: the board then has no patch until the push ends.',
    )

  return resumingOnFailure(link, async () => {
    await send(link, image, options)
    const proof = await prove(link, image, before.clockHz, options)
    if (options.signal?.aborted) throw new Cancelled()
    // From here on it cannot be cancelled: the board may have switched already.
    const status = readStatus(await link.request('commit', packPayload([proof.hash])))
    if (status.patch?.crc !== imageCrc(image) || status.state !== 'playing' || status.fault)
      throw new UserError('the board did not start the new patch. Push again.')
    options.progress?.(1, 'Verified')
    return { ...proof, status }
  })
}
