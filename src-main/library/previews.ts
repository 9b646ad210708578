import { version as release } from '../../package.json'
import type { Task } from '../../src-core/api/call.ts'
import type { Item } from '../../src-core/api/catalogue.ts'
import { UserError } from '../../src-core/errors.ts'
import { openPreset } from '../patches/resolve.ts'
import type { Workstation } from '../workstation.ts'
import { transact } from './database.ts'
import previewJob, { type PreviewSource } from './preview.job.ts'
import { soundFile } from './recordings.ts'

async function sourceOf(
  workstation: Workstation,
  { kind, id, name }: Item,
): Promise<PreviewSource> {
  if (kind === 'preset') return { patch: (await openPreset(workstation, id)).patch }
  if (kind === 'recording')
    return { sound: soundFile(workstation.library, { recording: id, channel: 0 }) }
  throw new UserError(`"${name}" is not a sound.`)
}

export async function auditionOf(
  workstation: Workstation,
  item: Item,
  task: Task,
): Promise<Float32Array[]> {
  const { channels = [] } = await workstation.jobs.run(
    previewJob,
    { ...(await sourceOf(workstation, item)), wanted: 'sound' },
    task,
  )
  return channels
}

/** Made when first wanted, and kept. Empty for what cannot be played: auditioning it gives the reason. */
export async function storedThumbnail(
  workstation: Workstation,
  item: Item,
  task: Task,
): Promise<Uint8Array> {
  const { database } = workstation.library
  const stamp = `${item.version ?? release}`
  const kept = database
    .prepare<[number, string], Buffer>('SELECT levels FROM thumbnails WHERE item = ? AND stamp = ?')
    .pluck()
    .get(item.number, stamp)
  if (kept) return new Uint8Array(kept)
  try {
    const { thumbnail = new Uint8Array(0) } = await workstation.jobs.run(
      previewJob,
      { ...(await sourceOf(workstation, item)), wanted: 'thumbnail' },
      task,
    )
    const keep = database.prepare(
      'INSERT OR REPLACE INTO thumbnails SELECT number, ?, ? FROM items WHERE number = ?',
    )
    transact(database, () => keep.run(stamp, thumbnail, item.number))
    return thumbnail
  } catch (error) {
    if (error instanceof UserError) return new Uint8Array(0)
    throw error
  }
}
