import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

export const ROOT = join(import.meta.dirname, '..')

/** Paths from the project's root, with forward slashes, in a fixed order. */
export function listFiles(folder: string, pattern: RegExp): string[] {
  return readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' })
    .map((path) => `${folder}/${path.replaceAll('\\', '/')}`)
    .filter((path) => pattern.test(path))
    .sort()
}

export function writeIfChanged(path: string, content: string | Uint8Array): void {
  const full = join(ROOT, path)
  if (existsSync(full) && readFileSync(full).equals(Buffer.from(content))) return
  mkdirSync(dirname(full), { recursive: true })
  writeFileSync(full, content)
}
