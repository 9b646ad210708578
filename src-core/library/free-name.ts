import { MAX_NAME_LENGTH } from '../patch/schema.ts'

/** The name or, where that is taken, the name with the first free number after it. */
export function freeName(name: string, isTaken: (name: string) => boolean): string {
  let free = name
  for (let number = 2; isTaken(free); number++)
    free = `${name.slice(0, MAX_NAME_LENGTH - 8)} (${number})`
  return free
}
