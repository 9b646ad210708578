import { isBoardId } from '../../src-core/board/boards.ts'
import { standAloneSketch } from '../../src-core/board/sketches.ts'
import { messageOf } from '../../src-core/errors.ts'
import type { Link } from '../../src-core/link/link.ts'
import { pullImage } from '../../src-core/link/pull.ts'
import { pushImage } from '../../src-core/link/push.ts'
import { recordOnBoard } from '../../src-core/link/record.ts'
import { exchangeLive, sendTuning } from '../../src-core/link/tuning.ts'
import { compile } from '../../src-core/patch/compile.ts'
import { imageCrc } from '../../src-core/patch/image.ts'
import { firmwareSources, firmwareVersion } from '../device/firmware-sources.ts'
import fitJob from '../device/fit-to-board.job.ts'
import { installFirmware } from '../device/install-firmware.ts'
import { listPushes, recordPush } from '../device/push-history.ts'
import { requireFit } from '../device/require-fit.ts'
import { Roster } from '../device/roster.ts'
import teensy32Job from '../device/teensy32-sketch.job.ts'
import { engineModule } from '../wasm-modules.ts'
import type { Service } from './service.ts'

const service: Service<'device'> = (workstation) => {
  const roster = new Roster(workstation.home, () => workstation.emit('devicesChanged', null))
  workstation.onClose(() => roster.close())

  /** Whatever the outcome, the list then shows what the board really holds. */
  async function alone<Result>(port: string, work: () => Promise<Result>): Promise<Result> {
    try {
      return await roster.connection(port).take(work)
    } finally {
      void roster.recheck(port)
    }
  }

  function withBoard<Result>(port: string, work: (link: Link) => Promise<Result>): Promise<Result> {
    return alone(port, () => roster.connection(port).use(work))
  }

  return {
    list: ({ ports }) => roster.list(ports),
    status: ({ port }, { signal }) => roster.connection(port).use((link) => link.status(signal)),
    push: ({ port, patch, replace, origin }, task) => {
      const { image } = compile(patch)
      return withBoard(port, async (link) => {
        const { board, serial, firmware } = await link.status(task.signal)
        const warnings = isBoardId(board) ? requireFit(patch, board) : []
        const pushed = await pushImage(link, image, { ...task, replace, engine: engineModule() })
        try {
          recordPush(workstation.library.database, {
            ...{ pushedAt: new Date().toISOString(), board, serial, port, firmware },
            ...{ name: patch.name, crc: imageCrc(image), testDriveHash: pushed.hash },
            ...{ presetId: origin?.id ?? null, version: origin?.version ?? null },
          })
          workstation.emit('pushesChanged', null)
        } catch (error) {
          warnings.push(
            `The board has the patch, but the push is not on record. ${messageOf(error)}`,
          )
        }
        return { ...pushed, warnings }
      })
    },
    pushes: ({ most }) => listPushes(workstation.library.database, most),
    pull: ({ port }, task) => roster.connection(port).use((link) => pullImage(link, task)),
    record: ({ port, ...plan }, task) => withBoard(port, (link) => recordOnBoard(link, plan, task)),
    live({ port, signals, tuning, wiring }) {
      const connection = roster.connection(port)
      connection.wiring = wiring ?? connection.wiring
      return connection.use(async (link) => {
        if (tuning) await sendTuning(link, tuning)
        return exchangeLive(link, signals)
      })
    },
    revert: ({ port }) => withBoard(port, async (link) => void (await link.request('resume'))),
    fit: (input, task) => workstation.jobs.run(fitJob, input, task),
    installFirmware: (order, task) =>
      alone(order.port ?? 'USB', () => installFirmware(roster, order, task)),
    exportSketch({ patch, target, board, name }, task) {
      if (target === 'teensy32') return workstation.jobs.run(teensy32Job, { name, patch }, task)
      const { image } = compile(patch)
      const warnings = requireFit(patch, board)
      const firmware = { version: firmwareVersion(), sources: firmwareSources() }
      return {
        files: [...standAloneSketch(name, firmware, { patchName: patch.name, image, board })],
        warnings,
      }
    },
  }
}

export default service
