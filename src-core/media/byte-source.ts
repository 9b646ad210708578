import { viewOf } from '../bytes.ts'

/** Random access to a file's bytes. A read past the end comes back short. */
export interface ByteSource {
  size: number
  /** It may use `spare`, which is long enough, instead of new memory. */
  read(offset: number, length: number, spare?: Uint8Array): Uint8Array
}

/** One character for each byte, for matching signatures. */
export function lettersAt(source: ByteSource, offset: number, length: number): string {
  return String.fromCharCode(...source.read(offset, length))
}

export function sourceOf(bytes: Uint8Array): ByteSource {
  return { size: bytes.length, read: (offset, length) => bytes.subarray(offset, offset + length) }
}

/** The length of the ID3v2 tag that starts here, or 0. */
export function id3Bytes(source: ByteSource, offset: number): number {
  if (lettersAt(source, offset, 3) !== 'ID3') return 0
  const header = source.read(offset, 10)
  const size = header.subarray(6).reduce((sum, byte) => sum * 128 + (byte & 127), 0)
  return size + (header[5] & 16 ? 20 : 10)
}

/** Where the file ends, without the APE and ID3v1 tags that lie after `start`. */
export function endBeforeTags(source: ByteSource, start: number): number {
  const isAt = (at: number, signature: string): boolean =>
    at > start && lettersAt(source, at, signature.length) === signature
  const end = isAt(source.size - 128, 'TAG') ? source.size - 128 : source.size
  if (!isAt(end - 32, 'APETAGEX')) return end
  // The footer's size leaves out the header, which not every tag has.
  const itemsAt = end - viewOf(source.read(end - 20, 4)).getUint32(0, true)
  return isAt(itemsAt - 32, 'APETAGEX') ? itemsAt - 32 : itemsAt > start ? itemsAt : end
}

/** The file without the ID3v2 tags that taggers put in front of any format. */
export function withoutLeadingTags(source: ByteSource): ByteSource {
  let start = 0
  for (let count = 0; count < 16; count++)
    start = Math.min(source.size, start + id3Bytes(source, start))
  return {
    size: source.size - start,
    read: (offset, ...rest) => source.read(start + offset, ...rest),
  }
}
