import { DEFAULT_BOARD, TEENSY32_FQBN } from '../../../../src-core/board/boards.ts'
import type { ExportTarget } from '../export-target.ts'

export default {
  description: 'a Teensy Audio Library sketch for a Teensy 3.2',
  async run(patch, invocation) {
    const { exportSketch } = await import('../sketch-export.ts')
    return exportSketch(
      { patch, target: 'teensy32', board: DEFAULT_BOARD },
      TEENSY32_FQBN,
      [],
      invocation,
    )
  },
} satisfies ExportTarget
