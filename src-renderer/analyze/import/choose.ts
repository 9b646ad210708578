import { Cancelled, messageOf } from '../../../src-core/errors.ts'
import { NOT_AUDIO } from '../../../src-core/media/limits.ts'
import { chooseFiles } from '../../shell/files.ts'
import { useNotices } from '../../shell/notices.ts'
import { openFiles } from '../../shell/openers.ts'
import { useRecordings } from '../recordings.ts'

const MOST_NAMED = 5

export async function importFiles(): Promise<void> {
  await openFiles(await chooseFiles('', true))
}

/** A recorder's notes and pictures share one notice. Cancelling one file cancels the rest. */
async function openRecordings(files: File[]): Promise<void> {
  const notices = useNotices()
  const others: string[] = []
  for (const file of files) {
    try {
      await useRecordings().openFile(file)
    } catch (error) {
      if (error instanceof Cancelled) break
      if (messageOf(error).endsWith(NOT_AUDIO)) others.push(file.name)
      else notices.fail(error)
    }
  }
  if (others.length === 0) return
  const rest = others.length > MOST_NAMED ? ` and ${others.length - MOST_NAMED} more` : ''
  notices.show(
    'warning',
    `Left out, as not audio: ${others.slice(0, MOST_NAMED).join(', ')}${rest}.`,
  )
}

/** The recordings in a folder and the folders inside it, but for hidden files. */
export function importFolder(): void {
  const input = Object.assign(document.createElement('input'), {
    type: 'file',
    webkitdirectory: true,
  })
  input.addEventListener('change', () => {
    const files = [...(input.files ?? [])].filter((file) => !file.webkitRelativePath.includes('/.'))
    void openRecordings(
      files.sort((a, b) => a.webkitRelativePath.localeCompare(b.webkitRelativePath)),
    )
  })
  input.click()
}
