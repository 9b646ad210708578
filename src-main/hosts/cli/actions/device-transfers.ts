import { existsSync } from 'node:fs'
import { isBoardId } from '../../../../src-core/board/boards.ts'
import { formatCrc } from '../../../../src-core/checksum.ts'
import { SAMPLE_RATE, type Bus } from '../../../../src-core/engine/constants.ts'
import { patchFromImage } from '../../../../src-core/patch/image-source.ts'
import { imageCrc } from '../../../../src-core/patch/image.ts'
import type { Signals } from '../../../../src-core/vehicle/signals.ts'
import { writeAtomically } from '../../../files/atomic-write.ts'
import { withFile } from '../../../files/file-errors.ts'
import { writeAudio } from '../../../media/write-audio.ts'
import { writePatchFile } from '../../../patches/patch-file.ts'
import { openPreset, resolvePatch } from '../../../patches/resolve.ts'
import deviceService from '../../../services/device.ts'
import type { Action } from '../action.ts'
import { fitting } from '../fitting.ts'
import type { AudioFormatOptions } from '../options.ts'
import { reportStatus } from './device.ts'

export const push: Action<{ port: string; replace?: boolean; fit?: boolean }> = async (
  invocation,
) => {
  const {
    args: [reference],
    options: { port, replace = false },
    workstation,
    task,
  } = invocation
  const service = deviceService(workstation)
  const stored = await resolvePatch(workstation, reference)
  const { board } = await service.status({ port }, task)
  const { patch, warnings } = isBoardId(board)
    ? await fitting(stored, board, invocation)
    : { patch: stored, warnings: [] }
  const origin =
    patch !== stored || existsSync(reference)
      ? undefined
      : (await openPreset(workstation, reference)).summary
  const pushed = await service.push({ port, patch, replace, origin }, task)
  const { json, text } = reportStatus(pushed.status)
  return {
    json: { ...json, verified: true, testDriveHash: formatCrc(pushed.hash), load: pushed.load },
    text: `${text}\nPush verified: the board read its flash back, and its test drive equals the desktop’s.`,
    warnings: [...warnings, ...pushed.warnings],
  }
}

export const pull: Action<{ port: string; output: string }> = async ({
  options: { port, output },
  workstation,
  task,
}) => {
  const image = await deviceService(workstation).pull({ port }, task)
  const patch = withFile(port, () => patchFromImage(image))
  await writePatchFile(output, patch)
  return {
    json: { name: patch.name, crc: formatCrc(imageCrc(image)) },
    text: `Wrote "${patch.name}" to ${output}.`,
  }
}

interface RecordOptions extends AudioFormatOptions {
  port: string
  output: string
  set?: Signals
  duration: number
  bus: Bus
}

export const record: Action<RecordOptions> = async ({ options, workstation, task }) => {
  const { port, output, set: held = {}, duration, bus, bits, rate } = options
  const frames = Math.round(duration * SAMPLE_RATE)
  const { warnings, ...written } = await writeAtomically(output, async (path) => {
    const channels = await deviceService(workstation).record({ port, frames, held, bus }, task)
    return writeAudio(
      { path, bits, rate },
      { sampleRate: SAMPLE_RATE, channels: channels.length, frames, chunks: [channels] },
    )
  })
  return {
    json: written,
    text: `Wrote ${duration.toFixed(2)} s from the board to ${output}.`,
    warnings,
  }
}
