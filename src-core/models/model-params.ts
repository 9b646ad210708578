import { amountParam, levelParam, type ParamDeclaration } from '../nodes/declaration.ts'
import { lineBetween } from '../patch/curve.ts'
import { SIGNALS } from '../vehicle/signals.ts'

const TOP_RPM = 200_000

/** What both engine models take. A new parameter goes in the node's own list, after these. */
export const MODEL_PARAMS: Readonly<Record<string, ParamDeclaration>> = {
  levelDb: levelParam(0, 'At 0 dB a model is as loud as its recording.'),
  rpm: {
    label: 'RPM',
    unit: 'rpm',
    min: 0,
    max: TOP_RPM,
    usualMax: SIGNALS.rpm.usual[1],
    initial: 2000,
    help: 'The speed of the crank. The model is silent at rest.',
    follows: { signal: 'rpm', ...lineBetween([0, 0], [TOP_RPM, TOP_RPM]) },
  },
  loadPct: {
    label: 'Load',
    unit: '%',
    min: 0,
    max: 100,
    initial: 100,
    help: 'Moves between the off-load and on-load sounds.',
    follows: { signal: 'throttle', ...lineBetween([0, 0], [100, 100]) },
  },
  overrun: amountParam(
    'Overrun',
    0,
    'Takes the load off whatever the throttle says. Let it follow the RPM rate, so that a falling engine sounds off load.',
  ),
  offLoadDb: {
    label: 'Off-load level',
    unit: 'dB',
    min: -40,
    max: 12,
    initial: 0,
    help: 'Added to the level with no load, for a model that was recorded at one load only.',
  },
}
