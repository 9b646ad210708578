import { InvalidArgumentError, Option, type Command } from 'commander'
import type { WavBits } from '../../../src-core/dsp/wav-bytes.ts'
import { BUSES } from '../../../src-core/engine/constants.ts'
import { INPUT_NAMES, INPUTS, type Signals } from '../../../src-core/vehicle/signals.ts'

export const PATCH_HELP = 'a .revpatch file, a factory preset’s id or a library preset’s name'

export function numberFrom(min: number, max: number): (text: string) => number {
  return (text) => {
    const value = text.trim() === '' ? NaN : Number(text)
    if (value >= min && value <= max) return value
    throw new InvalidArgumentError(`Give a number from ${min} to ${max}.`)
  }
}

export function integerFrom(min: number, max: number): (text: string) => number {
  return (text) => {
    const value = /^[+-]?\d+$/.test(text.trim()) ? Number(text) : NaN
    if (value >= min && value <= max) return value
    throw new InvalidArgumentError(`Give a whole number from ${min} to ${max}.`)
  }
}

function parseSignals(text: string, earlier: Signals = {}): Signals {
  const signals = { ...earlier }
  for (const pair of text.split(',')) {
    const [given, value = '', ...extra] = pair.split('=').map((part) => part.trim())
    const name = INPUT_NAMES.find((known) =>
      [known.toLowerCase(), INPUTS[known].column].includes(given.toLowerCase()),
    )
    if (!name)
      throw new InvalidArgumentError(
        `There is no signal "${given}". Choose from ${INPUT_NAMES.join(', ')}.`,
      )
    const { min, max } = INPUTS[name]
    const number = value === '' || extra.length > 0 ? NaN : Number(value)
    if (!(number >= min && number <= max))
      throw new InvalidArgumentError(`Give ${name} a number from ${min} to ${max}.`)
    signals[name] = number
  }
  return signals
}

export function outputOption(what: string): Option {
  return new Option('-o, --output <file>', what).makeOptionMandatory()
}

export function setOption(): Option {
  return new Option(
    '--set <signals>',
    'hold signals, as in speed=60,throttle=40,rpm=3000',
  ).argParser(parseSignals)
}

export function busOption(): Option {
  return new Option('--bus <bus>', 'the patch’s output').choices(BUSES).default('exterior')
}

/** Counts from 1, as users do. */
export function channelOption(): Option {
  return new Option('--channel <n>', 'the channel to read')
    .argParser(integerFrom(1, 1024))
    .default(1)
}

export interface AudioFormatOptions {
  bits?: WavBits
  rate?: number
}

function parseBits(text: string): WavBits {
  const bits = Number(text)
  if (bits === 16 || bits === 24 || bits === 32) return bits
  throw new InvalidArgumentError('Choose 16, 24 or 32.')
}

export function withAudioFormatOptions(command: Command): Command {
  return command
    .option('--bits <n>', '16 (dithered), 24, or 32 (float)', parseBits)
    .option('--rate <hz>', 'the sample rate', integerFrom(8000, 384_000))
}

/** The parent of commands such as `model texture`, whichever file adds to it first. */
export function commandGroup(program: Command, name: string, description: string): Command {
  return (
    program.commands.find((command) => command.name() === name) ??
    program.command(name).description(description)
  )
}

export function modelGroup(program: Command): Command {
  return commandGroup(program, 'model', 'make a patch from recordings')
}
