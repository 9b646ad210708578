/** The periodic form, whose copies add up evenly when they overlap. */
export function hannWindow(length: number): Float32Array {
  return Float32Array.from({ length }, (_, i) => Math.sin((Math.PI * i) / length) ** 2)
}
