import type { Tile, TileRequest } from '../../../src-core/analysis/spectrogram.ts'
import { Cancelled, UserError } from '../../../src-core/errors.ts'
import type { PreviewRequest, Refusal } from './preview.worker.ts'

/** The first channel of a long file that is still being imported. */
export interface Preview {
  name: string
  sampleRate: number
  frames: number
  tile(request: TileRequest): Promise<Tile>
  /** Resolves once the first picture is up, so that the copying does not hold it back. */
  drawn: PromiseWithResolvers<undefined>
  close(): void
}

/** A smaller file is in the library before a preview could be drawn. */
const LEAST_BYTES = 2 ** 24

/** Gives nothing unless the file is long and uncompressed. A long one past a limit is refused at once. */
export async function openPreview(file: File): Promise<Preview | undefined> {
  if (file.size < LEAST_BYTES) return undefined
  const worker = new Worker(new URL('./preview.worker.ts', import.meta.url), { type: 'module' })
  const closed = Promise.withResolvers<undefined>()
  const ready = new Promise((resolve) => worker.addEventListener('message', resolve))
  function close(): void {
    worker.terminate()
    closed.resolve(undefined)
  }
  worker.addEventListener('error', close)

  function ask<Answer>(request: PreviewRequest): Promise<Answer | undefined> {
    const { port1, port2 } = new MessageChannel()
    void ready.then(() => worker.postMessage(request, [port2]))
    const answer = new Promise<Answer>(
      (resolve) => (port1.onmessage = ({ data }) => resolve(data as Answer)),
    )
    return Promise.race([answer, closed.promise]).finally(() => port1.close())
  }

  const facts = await ask<{ sampleRate: number; frames: number } | Refusal>({ file })
  if (!facts || 'refusal' in facts) {
    close()
    if (facts) throw new UserError(`${file.name}: ${facts.refusal}`)
    return undefined
  }
  return {
    name: file.name,
    ...facts,
    tile: async (tile) => (await ask<Tile>({ file, tile })) ?? Promise.reject(new Cancelled()),
    drawn: Promise.withResolvers(),
    close,
  }
}
