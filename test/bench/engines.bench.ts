import { buildEngineModel } from '../../src-core/models/engine-patch.ts'
import { signalOf } from '../../src-core/dsp/signal.ts'
import { driveOfTrace, traceOf } from '../../src-core/rpm/trace.ts'
import { revsmith } from '../support/cli.ts'
import { hasData, RUN_UP, scratchFile, wavBytes } from '../support/files.ts'
import { renderPatch } from '../support/patches.ts'
import { course, syntheticEngine } from '../support/synthetic-engine.ts'
import { medianSeconds } from './timing.ts'

const SECONDS = 20

export default async function (report) {
  const rpmAt = course([0, 1000], [SECONDS, 6000])
  const sound = syntheticEngine(rpmAt, SECONDS)
  const audio = hasData ? RUN_UP : scratchFile('run-up.wav', wavBytes([sound]))
  const output = scratchFile('model.revpatch')
  const modelSeconds = await medianSeconds(async () => {
    const { code, stderr } = await revsmith(
      'model',
      'orders',
      audio,
      '--cylinders',
      '4',
      '-o',
      output,
    )
    if (code !== 0) throw new Error(stderr)
  }, 3)
  report({
    name: 'A 20 s run-up to an order model, whole command',
    value: modelSeconds,
    unit: 's',
    atMost: 3,
  })

  const trace = traceOf(SECONDS, rpmAt)
  for (const [type, name] of [
    ['orders', '64 moving orders and 32 noise bands'],
    ['grains', 'engine grains'],
  ]) {
    const take = { name: 'Bench', signal: signalOf(sound, 44_100), trace }
    const { patch } = buildEngineModel([take], {
      name: 'Bench',
      type,
      kind: { cylinders: 4, strokes: 4 },
      maxOrder: 32,
    })
    const seconds = await medianSeconds(() =>
      renderPatch(patch, SECONDS, {}, { drive: driveOfTrace(trace) }),
    )
    report({ name: `Render, ${name}`, value: SECONDS / seconds, unit: 'x real time', atLeast: 100 })
  }
}
