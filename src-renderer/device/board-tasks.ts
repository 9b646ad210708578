import { defineStore } from 'pinia'
import { reactive, shallowRef } from 'vue'
import type { Task } from '../../src-core/api/call.ts'
import type { Device } from '../../src-core/api/device.ts'
import { BOARD_IDS, BOARDS, formatKib, isBoardId } from '../../src-core/board/boards.ts'
import { wavEncoder, wavHeader } from '../../src-core/dsp/wav-bytes.ts'
import { SAMPLE_RATE } from '../../src-core/engine/constants.ts'
import { erasesOldPatch, type Pushed } from '../../src-core/link/push.ts'
import { compile } from '../../src-core/patch/compile.ts'
import { patchFromImage } from '../../src-core/patch/image-source.ts'
import { usePlayer } from '../audio/player.ts'
import { usePatchFiles } from '../design/patch-files.ts'
import { usePatch } from '../design/patch.ts'
import { api } from '../main-process/api.ts'
import { saveAs } from '../shell/files.ts'
import { useNotices } from '../shell/notices.ts'
import { ask } from '../shell/questions.ts'
import { useBudget } from './budget.ts'
import { useDevices } from './devices.ts'
import { drivenSignals } from './driven-signals.ts'

export const RECORDING_S = 5

/** The slow things that can be asked of a board. Several boards can work at once. */
export const useBoardTasks = defineStore('board-tasks', () => {
  const editor = usePatch()
  const notices = useNotices()
  const budget = useBudget()
  const busyPorts = reactive(new Set<string>())

  /** The last push, while it stands as verified. */
  const proof = shallowRef<Pushed & { port: string }>()

  async function run<Result>(
    port: string,
    text: string,
    work: (task: Task) => Promise<Result>,
  ): Promise<Result> {
    busyPorts.add(port)
    try {
      return await notices.track(text, work)
    } finally {
      busyPorts.delete(port)
    }
  }

  async function push({ port }: Device): Promise<void> {
    const status = await api.device.status({ port })
    if (isBoardId(status.board) && !(await budget.makeFit(status.board))) return
    const { patch, isUnsaved, origin } = editor
    const bytes = compile(patch).image.length
    const replace = erasesOldPatch(status, bytes)
    const warning =
      `The patch takes ${formatKib(bytes)}, and ${formatKib(status.freeBytes)} are free beside “${status.patch?.name}”. ` +
      'That has to be erased first, so if the push is cut short the board is left with no patch.'
    if (replace && !(await ask('Erase the old patch first?', warning, ['Erase and push']))) return

    proof.value = undefined
    const pushed = await run(port, `Pushing “${patch.name}”`, (task) =>
      api.device.push({ port, patch, replace, origin: isUnsaved ? undefined : origin }, task),
    )
    proof.value = { ...pushed, port }
    for (const text of pushed.warnings) notices.show('warning', text)
  }

  async function pull({ port }: Device): Promise<void> {
    const image = await run(port, 'Pulling the patch', (task) => api.device.pull({ port }, task))
    await usePatchFiles().open(patchFromImage(image))
  }

  async function record({ port, status }: Device): Promise<void> {
    const plan = { frames: RECORDING_S * SAMPLE_RATE, held: drivenSignals(), bus: usePlayer().bus }
    const channels = await run(port, 'Recording the board', (task) =>
      api.device.record({ port, ...plan }, task),
    )
    const header = wavHeader({
      sampleRate: SAMPLE_RATE,
      channels: channels.length,
      frames: plan.frames,
      bits: 32,
    })
    saveAs(`${status?.patch?.name} from the board.wav`, [header, wavEncoder(32)(channels)])
  }

  /** With no device it goes to the only Teensy attached, which may be new and have no port yet. */
  async function installFirmware(device?: Device): Promise<void> {
    const model = device?.status?.board ?? ''
    // A board without the firmware cannot say what it is. The one designed for is the likeliest.
    const boards = isBoardId(model)
      ? [model]
      : [...BOARD_IDS.filter((id) => id !== budget.board), budget.board]
    const answers = boards.map((id) => `Install on ${BOARDS[id].label}`)
    const answer = await ask(
      'Install the firmware?',
      'This builds the firmware with arduino-cli and replaces the program on the board. It may lose its patch: pull that first if you have no other copy.',
      answers,
    )
    if (!answer) return
    const board = boards[answers.indexOf(answer)]
    const { port, status } = await run(device?.port ?? '', 'Installing the firmware', (task) =>
      api.device.installFirmware({ board, port: device?.port }, task),
    )
    useDevices().chosenPort = port
    notices.show('done', `The board confirms firmware ${status.firmware}.`)
  }

  return { busyPorts, proof, push, pull, record, installFirmware }
})
