import { Encoder } from 'cbor-x/index-no-eval'
import type { PackedError } from '../errors.ts'

export type Outcome = { value: unknown } | { error: PackedError }

/** What the window can ask of the main process, whichever host carries the bytes. */
export interface MainFunctions {
  call(id: number, area: string, name: string, args: unknown): Promise<Outcome>
  cancel(id: number): void
}

export interface WindowFunctions {
  progress(id: number, fraction: number, stage: string): void
  event(name: string, payload: unknown): void
}

export interface ByteChannel {
  send(bytes: Uint8Array): void
  onReceive(listener: (bytes: Uint8Array) => void): void
}

const codec = new Encoder({ useRecords: false, tagUint8Array: true, copyBuffers: true })

function decodeMessage(bytes: Uint8Array): object {
  const message: unknown = codec.decode(bytes)
  if (typeof message !== 'object' || message === null)
    throw new TypeError('The bytes are not a message.')
  return message
}

/** The options that put birpc on a byte channel. Typed arrays cross as they are. */
export function overBytes(channel: ByteChannel): {
  post: ByteChannel['send']
  on: ByteChannel['onReceive']
  serialize(message: unknown): Uint8Array
  deserialize(bytes: Uint8Array): unknown
  timeout: number
} {
  return {
    post: (bytes) => channel.send(bytes),
    on: (listener) => channel.onReceive(listener),
    // The encoder returns a view of a buffer that it goes on using.
    serialize: (message) => new Uint8Array(codec.encode(message)),
    deserialize: decodeMessage,
    timeout: -1,
  }
}
