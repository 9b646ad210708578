const REMAINDERS = Int32Array.from({ length: 256 }, (_, byte) => {
  let remainder = byte
  for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? 0xedb88320 : 0)
  return remainder
})

/** The CRC-32 of zip and Ethernet. Pass an earlier result to continue it. */
export function crc32(bytes: Uint8Array, previous = 0): number {
  let crc = ~previous
  for (let i = 0; i < bytes.length; i++) crc = (crc >>> 8) ^ REMAINDERS[(crc ^ bytes[i]) & 255]
  return ~crc >>> 0
}

export function crc32OfText(text: string): number {
  return crc32(new TextEncoder().encode(text))
}

export function formatCrc(crc: number): string {
  return crc.toString(16).padStart(8, '0')
}
