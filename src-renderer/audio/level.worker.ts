import type { Bus } from '../../src-core/engine/constants.ts'
import { EngineHost } from '../../src-core/engine/host.ts'
import { weightedLevelDb } from '../../src-core/engine/weighted-level.ts'
import type { Signals } from '../../src-core/vehicle/signals.ts'

export interface LevelRequest {
  module: WebAssembly.Module
  images: Uint8Array[]
  held: Signals
  bus: Bus
}

let host: EngineHost | undefined

// Answers with the A-weighted level of each image.
self.onmessage = ({ data: { module, images, held, bus } }: MessageEvent<LevelRequest>) => {
  const own = (host ??= new EngineHost(module))
  self.postMessage(images.map((image) => weightedLevelDb(own, image, held, bus)))
}
