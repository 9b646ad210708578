// The one way to choose and to save a file. Electron answers a download with its save dialog.
import { naming } from '../../src-core/errors.ts'
import { decodeText, requireSize } from '../../src-core/text.ts'

const DOWNLOAD_LIFETIME_MS = 600_000

/** Resolves with no files if the user cancels. */
export function chooseFiles(accept = '', multiple = false): Promise<File[]> {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept, multiple })
  return new Promise((resolve) => {
    for (const name of ['change', 'cancel'])
      input.addEventListener(name, () => resolve([...(input.files ?? [])]))
    input.click()
  })
}

/** Reads a whole file and hands it to `use`. Every error names the file. */
export async function readSmallFile<Result>(
  file: File,
  maxBytes: number,
  use: (bytes: Uint8Array) => Result | Promise<Result>,
): Promise<Result> {
  try {
    requireSize(file.size, maxBytes)
    return await use(new Uint8Array(await file.arrayBuffer()))
  } catch (error) {
    throw naming(file.name, error)
  }
}

export function readTextFile<Result>(
  file: File,
  maxBytes: number,
  use: (text: string) => Result | Promise<Result>,
): Promise<Result> {
  return readSmallFile(file, maxBytes, (bytes) => use(decodeText(bytes)))
}

export function saveAs(name: string, parts: BlobPart[]): void {
  const href = URL.createObjectURL(new Blob(parts, { type: 'application/octet-stream' }))
  Object.assign(document.createElement('a'), {
    href,
    download: name.replace(/[\\/:*?"<>|\p{Cc}]/gu, '_'),
  }).click()
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_LIFETIME_MS)
}
