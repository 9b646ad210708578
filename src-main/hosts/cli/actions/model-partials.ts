import { writePatchFile } from '../../../patches/patch-file.ts'
import partialsJob from '../../../sms/partials.job.ts'
import type { Action } from '../action.ts'
import { stretchOf, type StretchOptions } from '../stretch-options.ts'

interface Options extends StretchOptions {
  output: string
  rpm?: number
  maxPartials?: number
}

export const modelPartials: Action<Options> = async ({
  args: [path],
  options,
  workstation,
  task,
}) => {
  const { output, rpm, maxPartials } = options
  const input = { ...stretchOf(path, options), rpm, maxPartials }
  const { patch, bank, startS, endS, warnings } = await workstation.jobs.run(
    partialsJob,
    input,
    task,
  )
  await writePatchFile(output, patch)
  return {
    json: { name: patch.name, startS, endS, partials: bank.partials },
    text: `Wrote ${output}. ${patch.notes}`,
    warnings,
  }
}
