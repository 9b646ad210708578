import { execFileSync, spawnSync } from 'node:child_process'
import { withAudioFile } from '../../src-main/media/audio-file.ts'
import { scratchFile } from './files.ts'

export const hasFfmpeg = spawnSync('ffprobe', ['-version']).status === 0

/** Has ffmpeg encode one of its own sources, such as `sine=440:d=1`. */
export function encoded(name, source, ...options) {
  const path = scratchFile(name)
  execFileSync('ffmpeg', ['-v', 'error', '-f', 'lavfi', '-i', source, ...options, path])
  return path
}

export function probe(path) {
  const args = ['-v', 'error', '-show_streams', '-of', 'json', path]
  return JSON.parse(execFileSync('ffprobe', args, { encoding: 'utf8' })).streams[0]
}

/** One channel as ffmpeg decodes it. */
export function decodedByFfmpeg(path, channel = 0) {
  const args = ['-v', 'error', '-i', path, '-af', `pan=mono|c0=c${channel}`, '-f', 'f32le', '-']
  return new Float32Array(
    Uint8Array.from(execFileSync('ffmpeg', args, { maxBuffer: 2 ** 28 })).buffer,
  )
}

export function readAudio(path) {
  return withAudioFile({ path, name: path }, (file) => ({
    ...file,
    samples: Array.from({ length: file.channels }, (_, i) => file.channel(i).read(0, file.frames)),
  }))
}

export function largestDifference(a, b) {
  return a.reduce((largest, sample, i) => Math.max(largest, Math.abs(sample - b[i])), 0)
}
