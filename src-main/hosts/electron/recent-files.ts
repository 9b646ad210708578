import { z } from 'zod'
import { readRecord, writeRecord } from '../../library/settings.ts'
import type { Workstation } from '../../workstation.ts'

const SETTING = 'recent-files-1'
const MOST_FILES = 10

const recentSchema = z.object({ paths: z.array(z.string()).default([]) })

/** Changes the list, which is newest first, and returns it. Electron's own exists only on macOS and Windows. */
export function updateRecentFiles(
  workstation: Workstation,
  change: (paths: string[]) => string[],
): string[] {
  try {
    const before = recentSchema.parse(readRecord(workstation.library, SETTING)).paths
    const paths = [...new Set(change(before))].slice(0, MOST_FILES)
    if (paths.join() !== before.join()) writeRecord(workstation.library, SETTING, { paths })
    return paths
  } catch {
    // The window says what is wrong with the library, and must open so that it can be restored.
    return []
  }
}
