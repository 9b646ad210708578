import { spawn, type ChildProcess } from 'node:child_process'
import { buildProgram, type Toolchain } from '../compile-c.ts'
import { engineSources, firmwareSources } from '../wasm-targets.ts'

const FOLDER = 'src-firmware/boards/qemu'
const CPU = ['-mthumb', '-mcpu=cortex-m7', '-mfloat-abi=hard', '-mfpu=fpv5-d16']

/** Teensyduino's defaults for a Teensy 4, and no others: a user's build cannot be given more. */
export const ARDUINO_TOOLCHAIN: Toolchain = {
  compiler: 'arm-none-eabi-gcc',
  compileFlags: [
    '-O2',
    '-g',
    '-Wall',
    '-ffunction-sections',
    '-fdata-sections',
    '-nostdlib',
    ...CPU,
  ],
  linkFlags: ['-O2', '-Wl,--gc-sections,--relax', ...CPU],
}

/** `board` is the firmware; `profiler` counts each operation's instructions. */
export function buildForQemu(program: 'board' | 'profiler'): Promise<string> {
  const sources = [...engineSources(), ...(program === 'board' ? firmwareSources() : [])]
  return buildProgram(
    ARDUINO_TOOLCHAIN,
    [...sources, `${FOLDER}/machine.c`, `${FOLDER}/${program}.c`],
    `${FOLDER}/memory.ld`,
  )
}

/** The program reads and writes `path`, and ends when that does. While it waits to read, only SIGKILL stops it. */
export function startQemu(program: string, path: string): ChildProcess {
  const semihosting = `enable=on,target=native,arg=${path.replaceAll(',', ',,')}`
  const machine = [
    '-M',
    'mps2-an500',
    '-icount',
    'shift=0',
    '-display',
    'none',
    '-monitor',
    'none',
    '-serial',
    'null',
  ]
  return spawn(
    'qemu-system-arm',
    [...machine, '-semihosting-config', semihosting, '-kernel', program],
    {
      stdio: ['ignore', 'ignore', 'inherit'],
    },
  )
}
