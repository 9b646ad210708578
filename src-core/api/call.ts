import type { z } from 'zod'

/** One call from the window to the main process. `result` only carries a type. */
export interface Call<Schema extends z.ZodType = z.ZodType, Result = unknown> {
  args: Schema
  result?: Result
}

export function call<Schema extends z.ZodType>(
  args: Schema,
): { returns<Result = undefined>(): Call<Schema, Result> } {
  return { returns: () => ({ args }) }
}

/** `fraction` runs from 0 to 1. */
export type Progress = (fraction: number, stage: string) => void

/** How any slow work is watched and stopped. */
export interface Task {
  signal?: AbortSignal
  progress?: Progress
}

type Returned<Result> = Result extends undefined ? ReturnType<() => void> : Result

export type Handlers<Calls extends Record<string, Call>> = {
  [Name in keyof Calls]: Calls[Name] extends Call<infer Schema, infer Result>
    ? (args: z.output<Schema>, task: Task) => Returned<Result> | Promise<Returned<Result>>
    : never
}

export type Client<Calls extends Record<string, Call>> = {
  [Name in keyof Calls]: Calls[Name] extends Call<infer Schema, infer Result>
    ? (args: z.input<Schema>, task?: Task) => Promise<Result>
    : never
}
