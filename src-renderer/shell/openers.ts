import { useNotices } from './notices.ts'

/** The default export of a file NAME.opener.ts: it takes the dropped files that it recognises. */
export interface Opener {
  /** Lower orders are asked first. */
  order: number
  /** `start` is the file's first few kilobytes. */
  accepts(file: File, start: Uint8Array): boolean
  open(file: File): Promise<void>
}

const SNIFF_BYTES = 4096

const OPENERS = import.meta.glob<Opener>('../**/*.opener.ts', { import: 'default', eager: true })

/** Sends each file to its workspace. One bad file does not stop the others. */
export async function openFiles(files: readonly File[]): Promise<void> {
  const openers = Object.values(OPENERS).sort((a, b) => a.order - b.order)
  for (const file of files) {
    const start = new Uint8Array(
      await file
        .slice(0, SNIFF_BYTES)
        .arrayBuffer()
        .catch(() => new ArrayBuffer(0)),
    )
    await openers
      .find((opener) => opener.accepts(file, start))
      ?.open(file)
      .catch(useNotices().fail)
  }
}
