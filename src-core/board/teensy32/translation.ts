import type { Operation } from '../../patch/operation.ts'
import type { Expression } from './expressions.ts'
import type { SketchProgram, Sound } from './program.ts'

/** One operation, as the code that stands for it sees it. */
export interface Translation {
  sketch: SketchProgram
  operation: Operation
  /** Undefined where an input has no wire, or only silence on it. */
  inputs: (Sound | undefined)[]
  /** Within the parameter's range. */
  param(name: string): Expression
  /** The most that a parameter reaches. */
  highest(name: string): number
  option(name: string): string
  /** A scale that holds an audio output with room to spare. */
  scaleFor(output: number): number
}

/** Returns each of the node's outputs. */
export type Translator<Output> = (node: Translation) => Output[]

/** As "lowPass" becomes "LOW_PASS". */
export function constantCase(choice: string): string {
  return choice.replace(/[A-Z]/g, '_$&').toUpperCase()
}
