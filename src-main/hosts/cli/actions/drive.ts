import { formatNumber } from '../../../../src-core/quantity.ts'
import { driveCsvPieces } from '../../../../src-core/vehicle/drive-csv.ts'
import { columnsOf, rangeOf } from '../../../../src-core/vehicle/rows.ts'
import { INPUTS } from '../../../../src-core/vehicle/signals.ts'
import { resolveDrive } from '../../../drives/resolve.ts'
import { saveFile } from '../../../files/atomic-write.ts'
import type { Action } from '../action.ts'
import type { LogFlags } from '../drive-options.ts'

export const drive: Action<LogFlags & { output: string }> = async ({
  args: [reference],
  options,
  workstation,
  task,
}) => {
  const found = await resolveDrive(workstation, reference, { ...options, derive: true }, task)
  const {
    summary: { durationS },
    mapping,
    derived,
    notes,
  } = found
  await saveFile(options.output, driveCsvPieces(found.drive))

  const ranges = columnsOf(found.drive).map(([name, values]) => [name, rangeOf(values)] as const)
  const lines = ranges.map(([name, range]) => {
    const span = `${range.map(formatNumber).join(' to ')} ${INPUTS[name].unit}`
    return `  ${name.padEnd(10)} ${span.padEnd(22)} ${derived.includes(name) ? 'derived' : (mapping[name] ?? '')}`.trimEnd()
  })
  return {
    json: {
      durationS,
      rows: found.drive.timeS.length,
      mapping,
      derived,
      ranges: Object.fromEntries(ranges),
    },
    text: [`Wrote ${durationS.toFixed(2)} s to ${options.output}.`, ...lines].join('\n'),
    warnings: notes,
  }
}
