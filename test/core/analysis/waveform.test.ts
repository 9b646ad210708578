import { expect, it } from 'vitest'
import { drawWaveform } from '../../../src-core/analysis/waveform.ts'

it.each([1, 1.25, 1.5, 2])(
  'fills whole pixels across two tiles, at a ratio of %d',
  (pixelRatio) => {
    const edges = []
    const pen = {
      fillRect: (x, _y, width) => edges.push([x, x + width].map((edge) => edge * pixelRatio)),
    }
    const tile = { envelope: Float32Array.from({ length: 30 }, (_, i) => [-1, 1, NaN][i % 3]) }
    const frame = { xOf: (timeS) => 0.83 * timeS + 0.3, height: 50, top: 1, pixelRatio }
    for (const startS of [0, 10])
      drawWaveform(pen, { startS, columnS: 1, columns: 10 }, tile, frame)

    expect(edges).toHaveLength(20)
    for (const [index, [left, right]] of edges.entries()) {
      expect(left).toBeCloseTo(Math.round(left))
      expect(right).toBeCloseTo(Math.round(right))
      expect(right + 1e-6).toBeGreaterThan(edges[index + 1]?.[0] ?? left)
    }
  },
)
