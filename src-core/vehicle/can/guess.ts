import { candidatesFor } from '../logs/guess.ts'
import { FIT } from '../logs/names.ts'
import { INPUT_NAMES, type InputName } from '../signals.ts'
import type { DbcSignal } from './dbc.ts'

/** The DBC signal whose name and unit best fit each input: a start, for the user to check. */
export function guessCanSignals(dbc: readonly DbcSignal[]): Partial<Record<InputName, DbcSignal>> {
  const read = (): { timeS: []; values: []; lines: [] } => ({ timeS: [], values: [], lines: [] })
  const channels = dbc.map(({ name, unit }) => ({ name, unit, isEmpty: false, read }))
  return Object.fromEntries(
    INPUT_NAMES.flatMap((input) => {
      const [best] = candidatesFor(input, channels, true)
      return best && best.fit > FIT.possible
        ? [[input, dbc.find(({ name }) => name === best.channel.name)]]
        : []
    }),
  )
}
