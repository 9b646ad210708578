import { useNotices } from './notices.ts'

/** The default export of a file NAME.opener.ts: it takes the dropped files that it recognises. */
export interface Opener {
  /** Lower orders are asked first. */
  order: number
  /** `start` is the file's first few kilobytes. */
  accepts(file: File, start: Uint8Array): boolean
  open?(file: File): Promise<void>
  /** In place of `open`, for files that come by the dozen. It gets those inside folders too. */
  openSet?(files: File[]): Promise<void>
}

const SNIFF_BYTES = 4096

const OPENERS = Object.values(
  import.meta.glob<Opener>('../**/*.opener.ts', { import: 'default', eager: true }),
).sort((a, b) => a.order - b.order)

async function openerOf(file: File): Promise<Opener | undefined> {
  const start = await file
    .slice(0, SNIFF_BYTES)
    .arrayBuffer()
    .catch(() => new ArrayBuffer(0))
  return OPENERS.find((opener) => opener.accepts(file, new Uint8Array(start)))
}

/** Opens the files that are taken as a set, and returns the others with their openers. */
export async function openSets(files: readonly File[]): Promise<Map<File, Opener | undefined>> {
  const others = new Map<File, Opener | undefined>()
  const sets = new Map<Opener, File[]>()
  for (const file of files) {
    const opener = await openerOf(file)
    if (opener?.openSet) sets.set(opener, [...(sets.get(opener) ?? []), file])
    else others.set(file, opener)
  }
  for (const [opener, set] of sets) await opener.openSet?.(set).catch(useNotices().fail)
  return others
}

/** Sends each file to its workspace. One bad file does not stop the others. */
export async function openFiles(files: readonly File[]): Promise<void> {
  for (const [file, opener] of await openSets(files))
    await opener?.open?.(file).catch(useNotices().fail)
}
