// General MIDI's programs, and the instrument that plays each.
import table from '../../resources/midi-programs.json' with { type: 'json' }
import { parseNumberList } from './keys.ts'

/** Stands for channel 10, among programs that count from 1. */
export const DRUMS = 0

/** A preset's id or name, or a path, by program. */
export type ProgramMap = Readonly<Partial<Record<number, string>>>

export function programName(program: number): string {
  return table.names[program]
}

/** Reads "41", "1-8,25" or "drums". */
export function parsePrograms(text: string): number[] {
  if (/^(drums|percussion)$/i.test(text.trim())) return [DRUMS]
  return parseNumberList(/^all$/i.test(text.trim()) ? '1-128' : text, 1, 128)
}

const USUAL = new Map(
  Object.entries(table.instruments).flatMap(([id, list]) =>
    parseNumberList(list, DRUMS, 128).map((program) => [program, id]),
  ),
)

export function instrumentOf(program: number, changes: ProgramMap = {}): string {
  return changes[program] ?? (USUAL.get(program) as string)
}
