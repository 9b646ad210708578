/** What a compressed file's headers say, before any of it is decoded. */
export interface CompressedStream {
  codec: 'flac' | 'vorbis' | 'opus' | 'mp3'
  sampleRate: number
  channels: number
  /** The bytes to give the decoder. */
  start: number
  end: number
  /** A whole file decodes to at least this many frames. Zero where it does not say. */
  statedFrames: number
  /** About how long it is, where a file of its size can be that long; otherwise zero. */
  likelyFrames: number
  /** Where the sound ends, if the decoder may run up to `slackFrames` past that. */
  ending?: { frames: number; slackFrames: number }
  /** Its last page or frame is incomplete. */
  isCut: boolean
}

/** The next bytes for a decoder, which are a copy. */
export interface Piece {
  bytes: Uint8Array
  /** How far the file has been read. */
  end: number
  /** It ends a stream. In an Ogg file, another may follow. */
  isLast?: boolean
  /** Something was left out here. */
  isDamaged?: boolean
}
