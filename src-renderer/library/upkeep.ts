import { counted } from '../../src-core/quantity.ts'
import { api } from '../main-process/api.ts'
import { download, withUpload } from '../main-process/upload.ts'
import { saveAs } from '../shell/files.ts'
import { useNotices } from '../shell/notices.ts'
import { ask } from '../shell/questions.ts'

const PROBLEMS_SHOWN = 5

export async function backUp(): Promise<void> {
  const notices = useNotices()
  const parts = await notices.track('Backing up', async (task) => {
    const { upload, bytes, warnings } = await api.catalogue.backUp({}, task)
    for (const warning of warnings) notices.show('warning', warning)
    return download(upload, bytes, task)
  })
  saveAs(`Revsmith ${new Date().toISOString().slice(0, 10)}.revbackup`, parts)
}

export async function restore(file: File): Promise<void> {
  const notices = useNotices()
  const text = `The library will hold only what is in ${file.name}. What it holds now is backed up first.`
  if (!(await ask('Restore the library?', text, ['Restore']))) return
  const keptAt = await notices.track('Restoring', (task) =>
    withUpload(file, task, (upload) => api.catalogue.restore({ upload }, task)),
  )
  notices.show(
    'warning',
    `The library has been restored.${keptAt ? ` What it held before is in ${keptAt}.` : ''}`,
  )
}

export async function verify(): Promise<void> {
  const notices = useNotices()
  const { problems, presetVersions, audioFiles } = await notices.track('Verifying', (task) =>
    api.catalogue.verify({}, task),
  )
  if (problems.length === 0)
    return notices.show(
      'done',
      `The library is sound: ${counted(presetVersions, 'preset version')} and ${counted(audioFiles, 'audio file')} checked.`,
    )
  notices.show(
    'error',
    `${problems.slice(0, PROBLEMS_SHOWN).join(' ')} Problems in all: ${problems.length}. Restore a backup, or import the audio again.`,
  )
}
