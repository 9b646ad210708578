import type { Task } from '../../../src-core/api/call.ts'
import { Cancelled, messageOf } from '../../../src-core/errors.ts'
import { NO_SOUND_TRACK } from '../../../src-core/media/limits.ts'
import { isMeantAsSound, TELLING_BYTES } from '../../../src-core/media/recognise.ts'
import { firstFew } from '../../../src-core/quantity.ts'
import { useNotices } from '../../shell/notices.ts'
import { useRecordings } from '../recordings.ts'

const MOST_NAMED = 5

/** A file that cannot be read counts, so that its import says why. */
function mayHoldSound(file: File): Promise<boolean> {
  return file
    .slice(0, TELLING_BYTES)
    .arrayBuffer()
    .then(
      (start) => isMeantAsSound(file.name, new Uint8Array(start)),
      () => true,
    )
}

/** Returns the files that have no sound. */
async function openEach(files: readonly File[], { signal, progress }: Task): Promise<File[]> {
  const others: File[] = []
  for (const [index, file] of files.entries()) {
    if (signal?.aborted) throw new Cancelled()
    const report = (fraction: number): void =>
      progress?.((index + fraction) / files.length, `${index + 1} of ${files.length}, ${file.name}`)
    report(0)
    try {
      if (await mayHoldSound(file))
        await useRecordings().openFile(file, { signal, progress: report })
      else others.push(file)
    } catch (error) {
      if (messageOf(error).endsWith(NO_SOUND_TRACK)) others.push(file)
      else useNotices().fail(error)
    }
  }
  return others
}

function describeOthers(others: readonly File[]): string {
  const names = others.map(({ name }) => name)
  return `Passed over, as not audio: ${firstFew(names, MOST_NAMED)}.`
}

/** Imports a folder's recordings as one task. Its notes, pictures and projects share one notice. */
export async function openFolder(files: readonly File[]): Promise<void> {
  const notices = useNotices()
  if (files.length === 0) return notices.show('warning', 'The folder has no files.')
  await notices
    .track('Importing a folder', async (task) => {
      const others = await openEach(files, task)
      if (others.length > 0) notices.show('note', describeOthers(others))
    })
    .catch(notices.fail)
}
