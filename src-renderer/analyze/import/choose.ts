import { chooseFiles } from '../../shell/files.ts'
import { openFiles } from '../../shell/openers.ts'
import { openFolder } from './folder.ts'

export async function importFiles(): Promise<void> {
  await openFiles(await chooseFiles('', true))
}

/** The recordings in a folder and the folders inside it, but for hidden files. */
export function importFolder(): void {
  const input = Object.assign(document.createElement('input'), {
    type: 'file',
    webkitdirectory: true,
  })
  input.addEventListener('change', () => {
    const files = [...(input.files ?? [])].filter((file) => !file.webkitRelativePath.includes('/.'))
    void openFolder(files.sort((a, b) => a.webkitRelativePath.localeCompare(b.webkitRelativePath)))
  })
  input.click()
}
