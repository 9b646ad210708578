import { UserError } from '../errors.ts'

export const MOST_HOURS = 12
const MOST_CHANNELS = 64
export const MOST_CUES = 10_000
const RATE_RANGE_HZ = [1000, 768_000]

export const CUT_BEFORE_SOUND =
  'the file is cut short before its sound begins. Copy or export it again.'

export const NOT_AUDIO =
  'this is not an audio file that Revsmith knows. Use WAV, AIFF, FLAC, Ogg, MP3, M4A or a video.'

export const NO_SOUND_TRACK = 'the file has no sound track.'

/** The window takes this message as its cue to try its own decoder. */
export const NEEDS_FFMPEG =
  'this format needs ffmpeg, which was not found. Install ffmpeg, or convert the file to WAV or FLAC.'

export function checkLength(seconds: number): void {
  if (seconds > MOST_HOURS * 3600)
    throw new UserError(`the recording is longer than the limit of ${MOST_HOURS} hours. Split it.`)
}

export function checkFormat(sampleRate: number, channels: number): void {
  if (channels < 1 || channels > MOST_CHANNELS)
    throw new UserError(`the file states ${channels} channels; the limit is 1 to ${MOST_CHANNELS}.`)
  if (!(sampleRate >= RATE_RANGE_HZ[0] && sampleRate <= RATE_RANGE_HZ[1]))
    throw new UserError(
      `the file states a rate of ${sampleRate} Hz; the limit is ${RATE_RANGE_HZ.join(' to ')} Hz.`,
    )
}

export function cutShortWarning(heldS: number, statedS?: number, fault = 'cut short'): string {
  const stated = statedS ? ` of the ${statedS.toFixed(2)} s that its header states` : ''
  return `The file is ${fault}: it holds ${heldS.toFixed(2)} s${stated}.`
}
