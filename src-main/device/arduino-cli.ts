import { execFile } from 'node:child_process'
import { existsSync } from 'node:fs'
import { homedir } from 'node:os'
import { join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { z } from 'zod'
import { Cancelled, UserError } from '../../src-core/errors.ts'
import { findProgram } from '../files/find-program.ts'

const PLATFORM_INDEX = 'https://www.pjrc.com/teensy/package_teensy_index.json'
const GET_PLATFORM = `arduino-cli core install teensy:avr --additional-urls ${PLATFORM_INDEX}`
const LONGEST_RUN_MS = 600_000

const IN_THE_IDE = join('app', 'lib', 'backend', 'resources')

/** A program started from the desktop gets a short PATH, and the Arduino IDE carries its own copy. */
function usualFolders(): string[] {
  const { LOCALAPPDATA = '', ProgramFiles = '' } = process.env
  if (process.platform === 'win32')
    return [
      join(ProgramFiles, 'Arduino CLI'),
      ...[join(LOCALAPPDATA, 'Programs'), ProgramFiles].map((folder) =>
        join(folder, 'Arduino IDE', 'resources', IN_THE_IDE),
      ),
    ]
  return [
    join(homedir(), 'bin'),
    join(homedir(), '.local', 'bin'),
    '/usr/local/bin',
    join('/Applications/Arduino IDE.app/Contents/Resources', IN_THE_IDE),
  ]
}

function requireProgram(): string {
  const named = process.env.REVSMITH_ARDUINO_CLI
  if (named && !existsSync(named))
    throw new UserError(`${named}: REVSMITH_ARDUINO_CLI names this file, and it is missing.`)
  const program = named || findProgram('arduino-cli', usualFolders())
  if (program) return program
  throw new UserError(
    `arduino-cli is not installed. Get it from https://arduino.github.io/arduino-cli/, or set REVSMITH_ARDUINO_CLI to its path. Then run: ${GET_PLATFORM}`,
  )
}

/** Before version 1 each list came bare. */
function listIn<Item>(field: string, item: z.ZodType<Item>, text: string): Item[] {
  try {
    const parsed = JSON.parse(text) as Record<string, unknown> | unknown[] | null
    return z.array(item).parse((Array.isArray(parsed) ? parsed : parsed?.[field]) ?? [])
  } catch {
    throw new UserError('arduino-cli gave an answer that cannot be read. Update it, and try again.')
  }
}

const portSchema = z.object({
  address: z.string(),
  label: z.string().default(''),
  protocol: z.string().default(''),
})

export type ArduinoPort = z.infer<typeof portSchema>

/** The user's own arduino-cli. */
export class ArduinoCli {
  readonly #program = requireProgram()
  readonly #signal?: AbortSignal

  constructor(signal?: AbortSignal) {
    this.#signal = signal
  }

  async requirePlatform(): Promise<void> {
    const platforms = listIn(
      'platforms',
      z.object({ id: z.string() }),
      await this.run('core', 'list', '--format', 'json'),
    )
    if (!platforms.some(({ id }) => id === 'teensy:avr'))
      throw new UserError(`arduino-cli has no Teensy support yet. Run: ${GET_PLATFORM}`)
  }

  /** As PJRC's own discovery tool names them, which sees a board in its bootloader too. */
  async teensyPorts(): Promise<ArduinoPort[]> {
    const detected = listIn(
      'detected_ports',
      z.object({ port: portSchema }),
      await this.run('board', 'list', '--format', 'json'),
    )
    return detected.map(({ port }) => port).filter(({ protocol }) => protocol === 'teensy')
  }

  run(...args: string[]): Promise<string> {
    const options = {
      signal: this.#signal,
      timeout: LONGEST_RUN_MS,
      maxBuffer: 2 ** 26,
      windowsHide: true,
    }
    return new Promise((resolve, reject) => {
      execFile(this.#program, args, options, (error, stdout, stderr) => {
        if (!error) return resolve(stdout)
        const lines = stripVTControlCharacters(stderr || stdout || error.message)
          .trim()
          .split(/\s*\n\s*/)
        const cause = lines.find((line) => /error/i.test(line)) ?? lines.at(-1)
        reject(
          this.#signal?.aborted
            ? new Cancelled()
            : new UserError(`arduino-cli ${args[0]} failed: ${cause}`),
        )
      })
    })
  }
}
