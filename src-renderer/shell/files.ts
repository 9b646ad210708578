// The one way to choose and to save a file. Electron answers a download with its save dialog.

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

export function saveAs(name: string, parts: BlobPart[]): void {
  const href = URL.createObjectURL(new Blob(parts, { type: 'application/octet-stream' }))
  Object.assign(document.createElement('a'), {
    href,
    download: name.replace(/[\\/:*?"<>|\p{Cc}]/gu, '_'),
  }).click()
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_LIFETIME_MS)
}
