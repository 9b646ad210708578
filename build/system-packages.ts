import { spawnSync } from 'node:child_process'
import { findProgram } from '../src-main/files/find-program.ts'

/** The programs that the tests run, and the Debian packages that provide each. */
const NEEDED: Record<string, string[]> = {
  chromium: ['chromium'],
  socat: ['socat'],
  ffmpeg: ['ffmpeg'],
  sox: ['sox'],
  gcc: ['gcc', 'libc6-dev'],
  'g++': ['g++'],
  'arm-none-eabi-gcc': ['gcc-arm-none-eabi', 'libnewlib-arm-none-eabi'],
  'qemu-system-arm': ['qemu-system-arm'],
}

export function findChromium(): string | undefined {
  return (
    process.env.REVSMITH_CHROMIUM ??
    ['chromium', 'chromium-browser', 'google-chrome'].map((name) => findProgram(name)).find(Boolean)
  )
}

function aptGet(args: string[]): boolean {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' }
  return (
    spawnSync('apt-get', ['-qq', ...args], { stdio: ['ignore', 'ignore', 'inherit'], env })
      .status === 0
  )
}

/** Installs what is missing where it may; otherwise says what to install, and exits. */
export function requireSystemPackages(needed: Record<string, string[]> = NEEDED): void {
  const missing = Object.keys(needed).filter(
    (name) => !(name === 'chromium' ? findChromium() : findProgram(name)),
  )
  if (missing.length === 0) return
  const packages = missing.flatMap((name) => needed[name])
  if (process.getuid?.() === 0 && findProgram('apt-get')) {
    console.error(`Installing ${packages.join(', ')}.`)
    if (aptGet(['update']) && aptGet(['install', '-y', '--no-install-recommends', ...packages]))
      return
  }
  console.error(`Missing from the PATH: ${missing.join(', ')}. On Debian or Ubuntu, run:`)
  console.error(`  sudo apt-get install ${packages.join(' ')}`)
  process.exit(1)
}
