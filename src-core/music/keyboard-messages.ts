import type { MidiEvent } from 'midi-file'

/** A keyboard's message, as the event that a file would hold. Nothing for any other message. */
export function readKeyboardMessage([status, first, second]: Uint8Array): MidiEvent | undefined {
  const base = { deltaTime: 0, channel: status & 0x0f }
  switch (status >> 4) {
    case 0x8:
    case 0x9: {
      const type = status >> 4 === 0x9 && second > 0 ? 'noteOn' : 'noteOff'
      return { ...base, type, noteNumber: first, velocity: second }
    }
    case 0xb:
      return { ...base, type: 'controller', controllerType: first, value: second }
    case 0xe:
      return { ...base, type: 'pitchBend', value: first + (second << 7) - 8192 }
    default:
      return undefined
  }
}
