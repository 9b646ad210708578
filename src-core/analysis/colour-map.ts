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

function colourMap(stop: typeof stopAt): Uint32Array {
  const colours = Array.from({ length: 256 }, (_, step) => [...oklchToRgb(stop(step / 255)), 255])
  return new Uint32Array(Uint8ClampedArray.from(colours.flat()).buffer)
}

/** 256 RGBA pixels, from quiet to loud. */
export const COLOUR_MAP = colourMap(stopAt)

/** From blue through near black to amber, equally light at equal distances from the middle. */
export const DIFFERENCE_MAP = colourMap((share) => {
  const distance = Math.abs(2 * share - 1)
  return [0.17 + 0.63 * distance, 0.14 * distance ** 0.7, share < 0.5 ? 245 : 70]
})

export function cssColour(pixel: number): string {
  return `rgb(${pixel & 255}, ${(pixel >> 8) & 255}, ${(pixel >> 16) & 255})`
}

/** Writes one RGBA pixel for each level. A level that is not a number leaves its pixel clear. */
export function paintLevels(
  levelsDb: Float32Array,
  floorDb: number,
  topDb: number,
  rgba: Uint8ClampedArray,
  map: Uint32Array = COLOUR_MAP,
): void {
  const pixels = new Uint32Array(rgba.buffer, rgba.byteOffset, levelsDb.length)
  const scale = 255 / (topDb - floorDb)
  for (let i = 0; i < pixels.length; i++) {
    const step = (levelsDb[i] - floorDb) * scale + 0.5
    pixels[i] = Number.isNaN(step) ? 0 : map[step < 0 ? 0 : step > 255 ? 255 : step | 0]
  }
}
