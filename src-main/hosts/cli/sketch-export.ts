import { basename, resolve } from 'node:path'
import { sketchName } from '../../../src-core/board/sketches.ts'
import deviceService from '../../services/device.ts'
import type { Invocation } from './action.ts'
import type { Exported } from './export-target.ts'

type Order = Omit<Parameters<ReturnType<typeof deviceService>['exportSketch']>[0], 'name'>

/** A sketch's main file must be named after its folder. */
export async function exportSketch(
  order: Order,
  fqbn: string,
  earlierWarnings: readonly string[],
  { options: { out }, workstation, task }: Invocation<{ out: string }>,
): Promise<Exported> {
  const folder = basename(resolve(out))
  const name = sketchName(folder)
  const { files, warnings } = await deviceService(workstation).exportSketch(
    { ...order, name },
    task,
  )
  const rename =
    name === folder ? [] : [`Arduino needs a plainer name: rename the folder to ${name}.`]
  return {
    files: new Map(files),
    advice: `Open ${name}.ino in Arduino, or give the folder to "arduino-cli compile --fqbn ${fqbn}".`,
    warnings: [...earlierWarnings, ...warnings, ...rename],
    details: { fqbn },
  }
}
