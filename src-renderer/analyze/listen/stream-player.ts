import { audioBuffer } from '../../audio/audio-buffer.ts'
import { fadeTo } from '../../audio/monitor.ts'

export interface Stream {
  frames: number
  /** Where it starts. A loop goes back to zero. */
  from: number
  isLooping: boolean
  gain: number
  /** At the context's rate. */
  read(start: number, frames: number): Promise<Float32Array<ArrayBuffer>>
}

export interface Playback {
  /** The frame that is sounding. */
  position(): number
  stop(): void
  finished: Promise<void>
}

const CHUNK_FRAMES = 65_536
const QUEUED_CHUNKS = 3
const LEAD_S = 0.04
const FADE_OUT_S = 0.08

/** Plays a sound of any length by queueing it a chunk at a time, each on the frame after the last. */
export function playStream(destination: AudioNode, stream: Stream): Playback {
  const { context } = destination
  const { sampleRate } = context
  const { frames, isLooping } = stream
  const output = new GainNode(context, { gain: stream.from > 0 ? 0 : stream.gain })
  const queue: {
    source: AudioBufferSourceNode
    ended: Promise<unknown>
    when: number
    at: number
  }[] = []
  const chunkFrames = Math.ceil(frames / Math.ceil(frames / CHUNK_FRAMES))
  const isOneLoop = isLooping && frames <= CHUNK_FRAMES
  let isStopped = false
  output.connect(destination)

  async function feed(): Promise<void> {
    for (let [at, when] = [stream.from, 0]; at < frames;) {
      const first = isOneLoop ? 0 : at
      const samples = await stream.read(first, Math.min(chunkFrames, frames - first))
      if (isStopped) return
      const buffer = audioBuffer([samples], sampleRate)
      const source = new AudioBufferSourceNode(context, { buffer, loop: isOneLoop })
      const isFirst = when === 0
      when = Math.max(when, Math.ceil((context.currentTime + LEAD_S) * sampleRate))
      if (isFirst) output.gain.setTargetAtTime(stream.gain, when / sampleRate, 0.002)
      source.connect(output)
      source.start(when / sampleRate, (at - first) / sampleRate)
      queue.push({ source, when, at, ended: new Promise((resolve) => (source.onended = resolve)) })
      if (isOneLoop) break
      when += samples.length
      at = isLooping ? (at + samples.length) % frames : at + samples.length
      if (queue.length < QUEUED_CHUNKS) continue
      await queue[0].ended
      queue.shift()
    }
    await queue.at(-1)?.ended
  }

  return {
    finished: feed().finally(() => setTimeout(() => output.disconnect(), 1000 * FADE_OUT_S)),
    position() {
      const now = context.currentTime * sampleRate
      const chunk = queue.findLast(({ when }) => when <= now)
      const frame = chunk ? chunk.at + now - chunk.when : stream.from
      return isLooping ? frame % frames : Math.min(frames, frame)
    },
    stop() {
      isStopped = true
      output.gain.cancelScheduledValues(0)
      fadeTo(output, 0)
      for (const { source } of queue) source.stop(context.currentTime + FADE_OUT_S)
    },
  }
}
