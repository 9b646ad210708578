import { INPUT_NAMES, type Signals } from '../../src-core/vehicle/signals.ts'
import { usePlayer } from '../audio/player.ts'

/** What the desktop's engine is playing from, whichever source the drive bar has. */
export function drivenSignals(): Signals {
  const player = usePlayer()
  const entries = INPUT_NAMES.map((name) => [name, player.liveSignal(name)] as const)
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined))
}
