import type { Database } from 'better-sqlite3'
import { existsSync } from 'node:fs'
import type { Progress } from '../../src-core/api/call.ts'
import type { Verification } from '../../src-core/api/catalogue.ts'
import { messageOf } from '../../src-core/errors.ts'
import { parsePatch } from '../../src-core/patch/file.ts'
import type { Library } from '../workstation.ts'

export function problemsOfDatabase(database: Database): string[] {
  const damage = database
    .prepare<[], string>('PRAGMA integrity_check')
    .pluck()
    .all()
    .filter((line) => line !== 'ok')
  const orphans = database.pragma('foreign_key_check') as { table: string; parent: string }[]
  return [
    ...damage.map((line) => `The database is damaged: ${line}`),
    ...new Set(
      orphans.map(
        ({ table, parent }) => `Rows of ${table} refer to rows that ${parent} does not have.`,
      ),
    ),
  ]
}

function checkVersions(database: Database): { count: number; problems: string[] } {
  const result = { count: 0, problems: [] as string[] }
  const sql = `
    SELECT name, version, document,
      (SELECT json_group_array(key) FROM preset_audio AS audio WHERE audio.preset_id = id AND audio.version = own.version) AS keys
    FROM presets LEFT JOIN preset_versions AS own ON preset_id = id`
  for (const { name, version, document, keys } of database
    .prepare<[], Record<string, string | null>>(sql)
    .iterate()) {
    result.count++
    try {
      if (document === null) throw new Error('it has no saved version.')
      const lacking = parsePatch(document).nodes.find(
        ({ audio }) => audio !== undefined && !keys?.includes(JSON.stringify(audio)),
      )
      if (lacking) throw new Error(`the audio of node "${lacking.id}" is missing.`)
    } catch (error) {
      result.problems.push(`Preset "${name}", version ${version}: ${messageOf(error)}`)
    }
  }
  return result
}

/** Checks the database, reads every preset version, and checks every audio file in use against its hash. */
export async function verifyLibrary(
  { database, blobs }: Library,
  progress?: Progress,
): Promise<Verification> {
  const versions = checkVersions(database)
  const problems = [...problemsOfDatabase(database), ...versions.problems]
  const sql = `SELECT hash, group_concat(DISTINCT kind || ' "' || name || '"') AS users FROM audio_uses LEFT JOIN items USING (kind, id) GROUP BY hash`
  const files = database.prepare<[], { hash: string; users: string }>(sql).all()
  for (const [index, { hash, users }] of files.entries()) {
    progress?.(index / files.length, 'Checking audio')
    if (await blobs.isWhole(hash)) continue
    problems.push(
      `The audio of ${users} is ${existsSync(blobs.path(hash)) ? 'damaged' : 'missing'} (${blobs.path(hash)}).`,
    )
  }
  return { problems, presetVersions: versions.count, audioFiles: files.length }
}
