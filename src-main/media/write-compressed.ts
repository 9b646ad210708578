import { openSync, writeSync } from 'node:fs'
import {
  AudioSample,
  AudioSampleSource,
  FlacOutputFormat,
  Mp4OutputFormat,
  Output,
  StreamTarget,
  type EncodedPacket,
  type StreamTargetChunk,
} from 'mediabunny'
import type { AudioStream } from '../../src-core/dsp/audio-stream.ts'
import { durationS } from '../../src-core/dsp/signal.ts'
import { interleaved, quantiser } from '../../src-core/dsp/wav-bytes.ts'
import { CODED_FLAC_RATES_HZ, withFlacRate } from '../../src-core/media/flac-rate.ts'
import { withDescriptor } from './file-bytes.ts'

/** 128 kbit/s a channel at 44.1 kHz. */
const AAC_BITS_A_SAMPLE = 128_000 / 44_100

function integerSamples(bits: 16 | 24): (samples: Float32Array) => Int16Array | Int32Array {
  const quantise = quantiser(bits)
  return (samples) => {
    const whole = new (bits === 16 ? Int16Array : Int32Array)(samples.length)
    for (let i = 0; i < whole.length; i++) whole[i] = quantise(samples[i]) << (bits === 16 ? 0 : 8)
    return whole
  }
}

function targetOf(descriptor: number): StreamTarget {
  function write({ data, position }: StreamTargetChunk): void {
    for (let done = 0; done < data.length;)
      done += writeSync(descriptor, data, done, data.length - done, position + done)
  }
  return new StreamTarget(new WritableStream({ write }))
}

const STAND_IN_RATE_HZ = 48_000

/** Where samples go in, and the rate that they must claim. */
type Encoder = [track: AudioSampleSource, sampleRate: number]

async function flacEncoder({ sampleRate }: AudioStream): Promise<Encoder> {
  ;(await import('@mediabunny/flac-encoder')).registerFlacEncoder()
  if (CODED_FLAC_RATES_HZ.includes(sampleRate))
    return [new AudioSampleSource({ codec: 'flac' }), sampleRate]
  const track = new AudioSampleSource({
    codec: 'flac',
    onEncodedPacket(packet, meta) {
      Object.assign(packet, { data: withFlacRate(packet.data, sampleRate) })
      if (meta?.decoderConfig) Object.assign(meta.decoderConfig, { sampleRate })
    },
  })
  return [track, STAND_IN_RATE_HZ]
}

async function aacEncoder(stream: AudioStream): Promise<Encoder> {
  ;(await import('@mediabunny/aac-encoder')).registerAacEncoder()
  const bitrate = Math.round(AAC_BITS_A_SAMPLE * stream.sampleRate * stream.channels)
  // AAC pads its last packet. Stating that packet's true length keeps the file's length exact.
  const onEncodedPacket = (packet: EncodedPacket): unknown =>
    Object.assign(packet, {
      duration: Math.min(packet.duration, Math.max(0, durationS(stream) - packet.timestamp)),
    })
  return [new AudioSampleSource({ codec: 'aac', bitrate, onEncodedPacket }), stream.sampleRate]
}

/** FLAC of 16 or 24 bits, or AAC-LC in an M4A file. */
export async function writeCompressed(
  path: string,
  format: 'flac' | 'm4a',
  bits: 16 | 24,
  stream: AudioStream,
): Promise<void> {
  const isFlac = format === 'flac'
  const [track, sampleRate] = await (isFlac ? flacEncoder : aacEncoder)(stream)
  const toIntegers = integerSamples(bits)

  await withDescriptor(openSync(path, 'w'), async (descriptor) => {
    const output = new Output({
      format: isFlac ? new FlacOutputFormat() : new Mp4OutputFormat({ fastStart: false }),
      target: targetOf(descriptor),
    })
    output.addAudioTrack(track)
    try {
      await output.start()
      let written = 0
      for (const chunk of stream.chunks) {
        const sample = new AudioSample({
          data: isFlac ? toIntegers(interleaved(chunk)) : interleaved(chunk),
          format: !isFlac ? 'f32' : bits === 16 ? 's16' : 's32',
          numberOfChannels: stream.channels,
          sampleRate,
          timestamp: written / sampleRate,
        })
        await track.add(sample).finally(() => sample.close())
        written += chunk[0].length
      }
      await output.finalize()
    } catch (error) {
      await output.cancel().catch(() => undefined)
      throw error
    }
  })
}
