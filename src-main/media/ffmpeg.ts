import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import type { Progress } from '../../src-core/api/call.ts'
import { UserError } from '../../src-core/errors.ts'
import {
  checkLength,
  MOST_HOURS,
  NEEDS_FFMPEG,
  NO_SOUND_TRACK,
} from '../../src-core/media/limits.ts'
import { findProgram } from '../files/find-program.ts'

const KEPT_LOG_LETTERS = 65_536

export function findFfmpeg(): string | undefined {
  const named = process.env.REVSMITH_FFMPEG
  if (!named) return findProgram('ffmpeg')
  return existsSync(named) ? named : undefined
}

function secondsAfter(label: string, log: string): number {
  const last = [...log.matchAll(new RegExp(`${label}(\\d+):(\\d+):([\\d.]+)`, 'g'))].at(-1)
  return last ? last.slice(1).reduce((sum, part) => 60 * sum + Number(part), 0) : 0
}

/** Has the user's ffmpeg write the first sound track as a float WAV file. Returns its warnings. */
export async function decodeWithFfmpeg(
  path: string,
  container: string,
  descriptor: number,
  progress?: Progress,
): Promise<string[]> {
  const program = findFfmpeg()
  if (!program) throw new UserError(NEEDS_FFMPEG)
  const input = ['-protocol_whitelist', 'file', '-f', container, '-i', `file:${resolve(path)}`]
  const track = ['-map', '0:a:0', '-map_metadata', '-1', '-t', String(MOST_HOURS * 3600 + 1)]
  const child = spawn(
    program,
    [
      '-nostdin',
      '-hide_banner',
      '-v',
      'level+info',
      ...input,
      ...track,
      ...'-c:a pcm_f32le -f wav pipe:1'.split(' '),
    ],
    { stdio: ['ignore', 'pipe', 'pipe'], windowsHide: true },
  )
  const exit = once(child, 'close').then(
    ([code]) => code as number | null,
    () => undefined,
  )
  let [log, statedS, hasSound] = ['', 0, false]
  child.stderr.setEncoding('utf8').on('data', (text: string) => {
    if (log.length < KEPT_LOG_LETTERS) log += text
    statedS ||= secondsAfter('Duration: ', log)
    if (statedS > 0) progress?.(secondsAfter('time=', text) / statedS, 'Decoding')
  })
  try {
    for await (const bytes of child.stdout) {
      checkLength(statedS)
      writeFileSync(descriptor, bytes as Buffer)
      hasSound = true
    }
  } catch (error) {
    child.kill('SIGKILL')
    throw error
  }

  const code = await exit
  if (code === undefined) throw new UserError(NEEDS_FFMPEG)
  if (log.includes('matches no streams')) throw new UserError(NO_SOUND_TRACK)
  if (!hasSound)
    throw new UserError(
      'the file is damaged or cut short, so ffmpeg cannot read it. Copy or export it again.',
    )
  const isWhole = code === 0 && !/\[(error|fatal)\]/.test(log)
  return isWhole ? [] : ['The file is damaged or cut short, and is read as far as it goes.']
}
