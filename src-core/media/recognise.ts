import { lettersAt, sourceOf } from './byte-source.ts'
import { containerOf } from './containers.ts'
import { readMp3Stream } from './mp3.ts'
import { isWav } from './wav.ts'

export const TELLING_BYTES = 32_768

const AUDIO_NAME = /\.(wave?|bwf|rf64|w64|aif[fc]?|flac|og[ga]|opus|mp[23]|m4a|aac|caf|wma)$/i

/**
 * Whether a file is meant to hold sound, by its first TELLING_BYTES. Its name counts only where they
 * say nothing: a recording that has lost its header is to be reported, and not passed over.
 */
export function isMeantAsSound(name: string, start: Uint8Array): boolean {
  const source = sourceOf(start)
  return (
    lettersAt(source, 0, 3) === 'ID3' ||
    isWav(source) ||
    containerOf(source) !== undefined ||
    readMp3Stream(source) !== undefined ||
    AUDIO_NAME.test(name)
  )
}
