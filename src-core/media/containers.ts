import { lettersAt, type ByteSource } from './byte-source.ts'

/** By ffmpeg's name for each demuxer. None of them is a playlist, which could name other files. */
const SIGNATURES = {
  // Phones and cameras keep still pictures in the same boxes, under brands of their own.
  mov: /^\0.{3}(ftyp(?!hei[cxms]|hev[cx]|m[is]f1|avi[fs]|crx )|moov|wide|free)|^.{4}mdat/s,
  matroska: /^.E\xdf\xa3/s,
  avi: /^RIFF.{4}AVI /s,
  wav: /^(RIFF|RF64).{4}WAVE/s,
  w64: /^riff\.\x91/,
  aiff: /^FORM.{4}AIF/s,
  caf: /^caff\0/,
  au: /^\.snd/,
  ogg: /^OggS/,
  flac: /^fLaC/,
  wv: /^wvpk/,
  amr: /^#!AMR/,
  asf: /^0&\xb2u/,
  flv: /^FLV\cA/,
  mxf: /^\cF\cN\+4/,
  ac3: /^\vw/,
  aac: /^\xff[\xf0\xf1\xf8\xf9]/,
  mpeg: /^\0\0.\xba/s,
  mpegts: /^(G.{187}){4}|^(.{4}G.{187}){4}/s,
}

/** The container of a file that another decoder may be able to read. */
export function containerOf(source: ByteSource): string | undefined {
  const start = lettersAt(source, 0, 1024)
  return Object.entries(SIGNATURES).find(([, signature]) => signature.test(start))?.[0]
}
