async function filesUnder(entry: FileSystemEntry): Promise<File[]> {
  if (entry.name.startsWith('.')) return []
  if (entry.isFile)
    return [
      await new Promise<File>((resolve, reject) =>
        (entry as FileSystemFileEntry).file(resolve, reject),
      ),
    ]
  const reader = (entry as FileSystemDirectoryEntry).createReader()
  const files: File[] = []
  // A folder's entries come in batches, and an empty one is the end.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    )
    if (batch.length === 0) return files.sort((a, b) => a.name.localeCompare(b.name))
    for (const child of batch) files.push(...(await filesUnder(child)))
  }
}

/** The dropped files, and those inside each dropped folder. Call it during the drop event. */
export async function droppedFiles({
  items,
}: DataTransfer): Promise<{ loose: File[]; folders: File[][] }> {
  const loose: File[] = []
  const folders: Promise<File[]>[] = []
  for (const item of items) {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()]
    if (entry?.isDirectory) folders.push(filesUnder(entry))
    else if (file) loose.push(file)
  }
  return { loose, folders: await Promise.all(folders) }
}
