import { onTestFinished } from 'vitest'
import { buildForQemu, startQemu } from '../../build/qemu/machine.ts'
import { serialCable } from './serial.ts'

/** Starts the firmware on QEMU's Cortex-M7 for one test, and returns the host's serial port. */
export async function startQemuBoard() {
  const [program, cable] = await Promise.all([buildForQemu('board'), serialCable()])
  const qemu = startQemu(program, cable.board)
  onTestFinished(() => void qemu.kill('SIGKILL'))
  return cable.host
}
