/** A checksum as FLAC and Ogg take it: highest bit first, from zero or an earlier one, not inverted. */
export function crcOf(
  bits: 8 | 16 | 32,
  polynomial: number,
): (bytes: Uint8Array, earlier?: number) => number {
  const table = new Int32Array(256).map((_, byte) => {
    let crc = byte << 24
    for (let bit = 0; bit < 8; bit++) crc = (crc << 1) ^ ((crc >> 31) & (polynomial << (32 - bits)))
    return crc
  })
  return (bytes, earlier = 0) => {
    let crc = earlier << (32 - bits)
    for (let i = 0; i < bytes.length; i++) crc = (crc << 8) ^ table[(crc >>> 24) ^ bytes[i]]
    return crc >>> (32 - bits)
  }
}
