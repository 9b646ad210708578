import type { Task } from '../api/call.ts'
import { UserError } from '../errors.ts'
import { readImage } from '../patch/image.ts'
import type { Link } from './link.ts'
import { MAX_DATA_BYTES, packPayload } from './protocol.ts'

/** The image that the board holds, checked against its checksum. The board plays on meanwhile. */
export async function pullImage(link: Link, { signal, progress }: Task = {}): Promise<Uint8Array> {
  const { patch, fault } = await link.status(signal)
  if (!patch) throw new UserError(`the board holds no patch. ${fault ?? 'Push one first.'}`)
  const image = new Uint8Array(patch.bytes)
  for (let offset = 0; offset < image.length; offset += MAX_DATA_BYTES) {
    progress?.(offset / image.length, 'Reading')
    const length = Math.min(MAX_DATA_BYTES, image.length - offset)
    const reply = await link.request('read', packPayload([patch.crc, offset, length]), signal)
    image.set(reply.bytes(length), offset)
  }
  readImage(image)
  return image
}
