import { signalOf } from '../../src-core/dsp/signal.ts'
import { decompose, piecesOf, residualSignal, synthesiser } from '../../src-core/sms/decompose.ts'
import { withSound } from '../../src-main/media/audio-file.ts'
import { dataPath, hasData } from '../support/files.ts'
import { medianSeconds } from './timing.ts'

/** With the speed of sms-tools on each, as a multiple of real time on one core. */
const RECORDINGS = {
  'sweeps/car-run-up-with-rpm-channel': 4.9,
  'sweeps/renault-master-diesel-ramp': 0.4,
  'procar-steady/on-low': 1.5,
  'truck-diesel-steady/idle-750rpm': 1.1,
  'other/turbojet-low-power': 0.8,
}

function makeAllParts(signal) {
  const { model } = decompose(signal)
  const [synthesise, residual] = [synthesiser(model), residualSignal(signal, model.sines)]
  for (const piece of piecesOf(model.frames)) {
    synthesise(...piece)
    residual.read(...piece)
  }
}

export default async function (report) {
  if (!hasData) return
  let product = 1
  for (const [name, peerSpeed] of Object.entries(RECORDINGS)) {
    const sound = { path: dataPath(`recordings/${name}.wav`), name, channel: 0 }
    const signal = await withSound(sound, (file) =>
      signalOf(file.read(0, file.frames), file.sampleRate),
    )
    const value =
      signal.frames / signal.sampleRate / (await medianSeconds(() => makeAllParts(signal)))
    report({ name: `SMS, ${name.split('/')[1]}`, value, unit: 'x real time' })
    product *= value / peerSpeed
  }
  const value = product ** (1 / Object.keys(RECORDINGS).length)
  report({ name: 'SMS against sms-tools, geometric mean', value, unit: 'x', atLeast: 30 })
}
