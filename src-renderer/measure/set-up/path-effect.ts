import { watch } from 'vue'
import type { AcousticPath } from '../../../src-core/acoustic-path/path.ts'
import { SAMPLE_RATE, type Bus } from '../../../src-core/engine/constants.ts'
import { api } from '../../main-process/api.ts'

export function monoBuffer(samples: Float32Array, sampleRate: number): AudioBuffer {
  const buffer = new AudioBuffer({ length: samples.length, sampleRate })
  buffer.getChannelData(0).set(samples)
  return buffer
}

/** A node that plays its input through the path, and keeps up with it. */
export function pathEffect(
  context: AudioContext,
  path: () => AcousticPath,
  bus: () => Bus,
): ConvolverNode {
  const node = new ConvolverNode(context, { disableNormalization: true })
  watch(
    [path, bus],
    async ([along, of]) => {
      const impulse = await api.measure.impulse({ path: along, bus: of })
      if (along === path() && of === bus()) node.buffer = monoBuffer(impulse, SAMPLE_RATE)
    },
    { immediate: true },
  )
  return node
}
