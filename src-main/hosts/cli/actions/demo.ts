import { writeAtomically } from '../../../files/atomic-write.ts'
import { writeDemo } from '../../../media/demo.ts'
import type { Action } from '../action.ts'

export const demo: Action<{ output: string }> = async ({ options, workstation, task }) => {
  const { warnings, ...written } = await writeAtomically(options.output, (path) =>
    writeDemo(workstation, { path }, task),
  )
  const text = `Wrote a four-cylinder run-up from 1,000 to 6,000 rpm to ${options.output}.`
  return { json: written, text, warnings }
}
