import { watch } from 'vue'
import type { AcousticPath } from '../../../src-core/acoustic-path/path.ts'
import { SAMPLE_RATE, type Bus } from '../../../src-core/engine/constants.ts'
import { audioBuffer } from '../../audio/audio-buffer.ts'
import { api } from '../../main-process/api.ts'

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
      if (along === path() && of === bus()) node.buffer = audioBuffer([impulse], SAMPLE_RATE)
    },
    { immediate: true },
  )
  return node
}
