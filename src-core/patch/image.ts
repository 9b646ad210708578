import { bytesOf, viewOf } from '../bytes.ts'
import { crc32 } from '../checksum.ts'
import { UserError } from '../errors.ts'

export const IMAGE_VERSION = 1

const MAGIC = 'RVSM'
const HEADER_BYTES = 16
const SECTION_HEADER_BYTES = 8

/** Keyed by tags of four characters. */
export type Sections = ReadonlyMap<string, ArrayBufferView>

function padded(length: number): number {
  return Math.ceil(length / 4) * 4
}

export function writeImage(sections: Sections): Uint8Array {
  let length = HEADER_BYTES
  for (const content of sections.values())
    length += SECTION_HEADER_BYTES + padded(content.byteLength)
  const image = new Uint8Array(length)
  const view = viewOf(image)
  const text = new TextEncoder()

  let offset = HEADER_BYTES
  for (const [tag, content] of sections) {
    image.set(text.encode(tag), offset)
    view.setUint32(offset + 4, content.byteLength, true)
    image.set(bytesOf(content), offset + SECTION_HEADER_BYTES)
    offset += SECTION_HEADER_BYTES + padded(content.byteLength)
  }
  image.set(text.encode(MAGIC))
  view.setUint32(8, IMAGE_VERSION, true)
  view.setUint32(12, length, true)
  view.setUint32(4, crc32(image.subarray(8)), true)
  return image
}

/** The checksum that a board reports for the image. */
export function imageCrc(image: Uint8Array): number {
  return viewOf(image).getUint32(4, true)
}

export function readImage(image: Uint8Array): Map<string, Uint8Array> {
  const text = new TextDecoder()
  if (image.length < HEADER_BYTES || text.decode(image.subarray(0, 4)) !== MAGIC) {
    throw new UserError('this is not a patch image.')
  }
  const view = viewOf(image)
  if (view.getUint32(8, true) > IMAGE_VERSION) {
    throw new UserError('the patch image comes from a newer Revsmith. Update Revsmith to read it.')
  }
  if (view.getUint32(12, true) !== image.length || crc32(image.subarray(8)) !== imageCrc(image)) {
    throw new UserError('the patch image is damaged: its checksum does not match.')
  }
  const sections = new Map<string, Uint8Array>()
  for (let offset = HEADER_BYTES; offset + SECTION_HEADER_BYTES <= image.length;) {
    const start = offset + SECTION_HEADER_BYTES
    const length = view.getUint32(offset + 4, true)
    sections.set(
      text.decode(image.subarray(offset, offset + 4)),
      image.slice(start, start + length),
    )
    offset = start + padded(length)
  }
  return sections
}
