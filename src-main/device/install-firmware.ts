import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Task } from '../../src-core/api/call.ts'
import type { Installed } from '../../src-core/api/device.ts'
import { boardLabel, BOARDS, type BoardId } from '../../src-core/board/boards.ts'
import { firmwareSketch } from '../../src-core/board/sketches.ts'
import { Cancelled, UserError } from '../../src-core/errors.ts'
import type { BoardStatus } from '../../src-core/link/protocol.ts'
import { saveFolder } from '../files/save-folder.ts'
import { ArduinoCli } from './arduino-cli.ts'
import { findTeensies } from './discovery.ts'
import { firmwareSources, firmwareVersion } from './firmware-sources.ts'
import type { Roster } from './roster.ts'

const SKETCH = 'revsmith'
const SEVERAL_BOARDS = 'several Teensies are attached. Name the port of one, or unplug the others.'

/** Long enough to press the button on a board that does not restart by itself. */
const RESTART_WAIT_MS = 60_000

export interface FirmwareOrder {
  board: BoardId
  /** Left out for the only board, which may be in its bootloader and so have no port. */
  port?: string
  waitMs?: number
}

async function statusAt(
  roster: Roster,
  port: string,
  signal?: AbortSignal,
): Promise<BoardStatus | undefined> {
  return roster
    .connection(port)
    .use((link) => link.status(signal))
    .catch(() => undefined)
}

/** The loader programs whichever Teensy it meets first unless it is told where to look. */
async function portFlags(cli: ArduinoCli, port: string | undefined): Promise<string[]> {
  const teensies = await cli.teensyPorts()
  // On macOS a port has two names, and PJRC's tool gives the other.
  const names = port === undefined ? [] : [port, port.replace('/dev/tty.', '/dev/cu.')]
  const chosen = teensies.find(({ label }) => label.split(' ').some((word) => names.includes(word)))
  if (!chosen && teensies.length > 1) throw new UserError(SEVERAL_BOARDS)
  if (!chosen && port !== undefined) return ['--port', port]
  const target = chosen ?? teensies.at(0)
  return target ? ['--port', target.address, '--protocol', target.protocol] : []
}

async function buildAndUpload(
  cli: ArduinoCli,
  { board, port }: FirmwareOrder,
  release: () => Promise<void>,
  { progress }: Task,
): Promise<void> {
  const folder = await mkdtemp(join(tmpdir(), 'revsmith-firmware-'))
  try {
    const [sketch, build] = [join(folder, SKETCH), join(folder, 'build')]
    await saveFolder(sketch, () => ({
      files: firmwareSketch(SKETCH, { version: firmwareVersion(), sources: firmwareSources() }),
    }))
    progress?.(0.1, 'Building')
    await cli.run('compile', '--fqbn', BOARDS[board].fqbn, '--build-path', build, sketch)
    progress?.(0.7, 'Uploading')
    const flags = await portFlags(cli, port)
    await release()
    await cli.run('upload', '--fqbn', BOARDS[board].fqbn, '--input-dir', build, ...flags, sketch)
  } finally {
    await rm(folder, { recursive: true, force: true })
  }
}

/** The port may have a new name by now. Where the board's number is known, no other board will do. */
async function confirm(
  roster: Roster,
  order: FirmwareOrder,
  serial: string | undefined,
  { signal }: Task,
): Promise<Installed> {
  let answer: BoardStatus | undefined
  for (
    const deadline = Date.now() + (order.waitMs ?? RESTART_WAIT_MS);
    Date.now() < deadline;
    await sleep(250)
  ) {
    const attached = (await findTeensies()).filter(({ serialNumber }) =>
      serial ? serialNumber === serial : !order.port,
    )
    for (const port of new Set([
      ...(order.port ? [order.port] : []),
      ...attached.map(({ path }) => path),
    ])) {
      const status = await statusAt(roster, port, signal)
      if (!status || (serial && status.serial !== serial)) continue
      if (status.firmware === firmwareVersion() && status.board === order.board)
        return { port, status }
      answer = status
    }
    if (signal?.aborted) throw new Cancelled()
  }
  const heard = answer
    ? `the board still reports firmware ${answer.firmware} on a ${boardLabel(answer.board)}`
    : 'the board does not answer'
  throw new UserError(
    `arduino-cli reported success, but ${heard}. Press the button on the board, and try again.`,
  )
}

/** Builds and uploads through arduino-cli. It succeeds only once the board itself reports the new version. */
export async function installFirmware(
  roster: Roster,
  order: FirmwareOrder,
  task: Task,
): Promise<Installed> {
  const cli = new ArduinoCli(task.signal)
  task.progress?.(0, 'Checking arduino-cli')
  await cli.requirePlatform()
  const attached = await findTeensies()
  if (order.port === undefined && attached.length > 1) throw new UserError(SEVERAL_BOARDS)
  const port = order.port ?? attached.at(0)?.path
  const before = port === undefined ? undefined : await statusAt(roster, port, task.signal)
  if (before && before.board !== order.board)
    throw new UserError(
      `${port}: this is a ${boardLabel(before.board)}, not a ${boardLabel(order.board)}.`,
    )

  const release = async (): Promise<void> =>
    port === undefined ? undefined : roster.connection(port).close()
  await buildAndUpload(cli, { ...order, port }, release, task)
  task.progress?.(0.9, 'Waiting for the board; press its button if nothing happens')
  const serial = before?.serial ?? attached.find(({ path }) => path === port)?.serialNumber
  return confirm(roster, { ...order, port }, serial, task)
}
