import { existsSync } from 'node:fs'
import { delimiter, isAbsolute, join } from 'node:path'

/** A program started from the macOS Dock has no package manager's folder on its PATH. */
const MAC_FOLDERS = ['/opt/homebrew/bin', '/usr/local/bin', '/opt/local/bin']

/** Looks on the PATH and then in the usual folders, but never in the working folder. */
export function findProgram(
  name: string,
  usualFolders: readonly string[] = [],
): string | undefined {
  const file = process.platform === 'win32' ? `${name}.exe` : name
  const system = process.platform === 'darwin' ? MAC_FOLDERS : []
  return [...(process.env.PATH ?? '').split(delimiter), ...system, ...usualFolders]
    .filter(isAbsolute)
    .map((folder) => join(folder, file))
    .find((path) => existsSync(path))
}
