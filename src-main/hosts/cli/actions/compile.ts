import {
  BOARDS,
  formatKib,
  imageCapacity,
  type BoardId,
} from '../../../../src-core/board/boards.ts'
import { formatCrc } from '../../../../src-core/checksum.ts'
import { EngineHost } from '../../../../src-core/engine/host.ts'
import { UserError } from '../../../../src-core/errors.ts'
import { compile } from '../../../../src-core/patch/compile.ts'
import { imageCrc } from '../../../../src-core/patch/image.ts'
import { saveFile } from '../../../files/atomic-write.ts'
import { resolvePatch } from '../../../patches/resolve.ts'
import { engineModule } from '../../../wasm-modules.ts'
import type { Action } from '../action.ts'

export const compileImage: Action<{ board: BoardId; output: string }> = async ({
  args: [reference],
  options: { board, output },
  workstation,
}) => {
  const { image } = compile(await resolvePatch(workstation, reference))
  const ramBytes = new EngineHost(engineModule()).load(image).arenaBytes
  const sizes = `${formatKib(image.length)} of flash and ${formatKib(ramBytes)} of RAM`
  if (image.length > imageCapacity(board) || ramBytes > BOARDS[board].ramBytes)
    throw new UserError(`${reference}: ${sizes} do not fit a ${BOARDS[board].label}.`)
  await saveFile(output, image)
  return {
    json: { board, bytes: image.length, ramBytes, crc: formatCrc(imageCrc(image)) },
    text: `Wrote ${output}: ${sizes}.`,
  }
}
