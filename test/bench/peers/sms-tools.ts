import { execFileSync } from 'node:child_process'
import { delimiter, join, resolve } from 'node:path'

const { REVSMITH_SMS_TOOLS: folder, REVSMITH_PYTHON: python = 'python3' } = process.env

export const hasSmsTools = Boolean(folder)

/** Writes the resynthesis to `output`, and returns the CPU time of analysis and synthesis. */
export function runSmsTools(input, output, { windowSamples, thresholdDb }) {
  const driver = join(import.meta.dirname, 'sms-tools.py')
  const PYTHONPATH = [resolve(folder), process.env.PYTHONPATH].filter(Boolean).join(delimiter)
  return Number(
    execFileSync(python, [driver, input, output, `${windowSamples}`, `${thresholdDb}`], {
      // The spinning of idle threads would count against it.
      env: { ...process.env, PYTHONPATH, OMP_NUM_THREADS: '1', OPENBLAS_NUM_THREADS: '1' },
      encoding: 'utf8',
    }),
  )
}
