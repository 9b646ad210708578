import { readLive } from '../../../src-core/meters/live.ts'

self.onmessage = ({ data }: MessageEvent<Parameters<typeof readLive>>) =>
  self.postMessage(readLive(...data))
