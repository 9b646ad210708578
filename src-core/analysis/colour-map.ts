/** Lightness, chroma and hue in degrees, in Oklab: lightness rises evenly from near black to pale yellow. */
function stopAt(share: number): [number, number, number] {
  return [
    0.13 + 0.85 * share,
    0.02 + 0.17 * Math.sin(Math.PI * share ** 0.9 * 0.9),
    270 + 195 * share ** 1.25,
  ]
}

function oklchToRgb([lightness, chroma, hueDeg]: [number, number, number]): number[] {
  const [a, b] = [Math.cos, Math.sin].map((wave) => chroma * wave((hueDeg * Math.PI) / 180))
  const l = (lightness + 0.3963377774 * a + 0.2158037573 * b) ** 3
  const m = (lightness - 0.1055613458 * a - 0.0638541728 * b) ** 3
  const s = (lightness - 0.0894841775 * a - 1.291485548 * b) ** 3
  return [
    4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s,
    -1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s,
    -0.0041960863 * l - 0.7034186147 * m + 1.707614701 * s,
  ].map(
    (linear) => 255 * (linear > 0.0031308 ? 1.055 * linear ** (1 / 2.4) - 0.055 : 12.92 * linear),
  )
}

/** 256 RGBA pixels, from quiet to loud. */
export const COLOUR_MAP = new Uint32Array(
  Uint8ClampedArray.from(
    Array.from({ length: 256 }, (_, step) => [...oklchToRgb(stopAt(step / 255)), 255]).flat(),
  ).buffer,
)

/** Writes one RGBA pixel for each level. */
export function paintLevels(
  levelsDb: Float32Array,
  floorDb: number,
  topDb: number,
  rgba: Uint8ClampedArray,
): void {
  const pixels = new Uint32Array(rgba.buffer, rgba.byteOffset, levelsDb.length)
  const scale = 255 / (topDb - floorDb)
  for (let i = 0; i < pixels.length; i++) {
    pixels[i] = COLOUR_MAP[Math.max(0, Math.min(255, Math.round((levelsDb[i] - floorDb) * scale)))]
  }
}
