import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { ROOT } from '../support/files.ts'
import { medianSeconds } from './timing.ts'

export default async function (report) {
  const help = () => execFileSync(process.execPath, [join(ROOT, 'bin/revsmith.js'), '--help'])
  report({ name: 'Command line, --help', value: await medianSeconds(help), unit: 's', atMost: 0.3 })
}
