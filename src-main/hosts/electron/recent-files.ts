import { z } from 'zod'
import { readRecord, writeRecord } from '../../library/settings.ts'
import type { Library } from '../../workstation.ts'

const SETTING = 'recent-files-1'
const MOST_FILES = 10

const recentSchema = z.object({ paths: z.array(z.string()).default([]) })

/** Newest first. Electron's own list exists only on macOS and Windows. */
export function recentFiles(library: Library): string[] {
  return recentSchema.parse(readRecord(library, SETTING)).paths
}

export function setRecentFiles(library: Library, paths: readonly string[]): void {
  writeRecord(library, SETTING, { paths: [...new Set(paths)].slice(0, MOST_FILES) })
}
