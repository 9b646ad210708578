// Both sides get the same samples at 44.1 kHz, and are timed in CPU time from samples in memory to
// samples in memory. Revsmith must match the least band error of any of the peer's settings.
import { resampled } from '../../src-core/dsp/resample.ts'
import { durationS, signalOf } from '../../src-core/dsp/signal.ts'
import { decompose, piecesOf, synthesiser } from '../../src-core/sms/decompose.ts'
import { withSound } from '../../src-main/media/audio-file.ts'
import { bandErrorBetween } from '../support/band-yardstick.ts'
import { dataPath, hasData, scratchFile, wavBytes } from '../support/files.ts'
import { hasSmsTools, runSmsTools } from './peers/sms-tools.ts'
import { cpuSeconds, median } from './timing.ts'

const RATE = 44_100

const RECORDINGS = {
  'car run-up': 'sweeps/car-run-up-with-rpm-channel',
  'diesel ramp': 'sweeps/renault-master-diesel-ramp',
  'racing car': 'procar-steady/on-low',
  'truck idle': 'truck-diesel-steady/idle-750rpm',
  turbojet: 'other/turbojet-low-power',
}

/** The first is the one that is timed. */
const PEER_SETTINGS = [
  { windowSamples: 4095, thresholdDb: -70 },
  { windowSamples: 4095, thresholdDb: -90 },
  { windowSamples: 2047, thresholdDb: -80 },
  { windowSamples: 8191, thresholdDb: -80 },
]

function readSamples(name) {
  return withSound({ path: dataPath(`recordings/${name}.wav`), name, channel: 0 }, (file) => {
    const signal = resampled(file, RATE)
    return signal.read(0, signal.frames)
  })
}

/** Makes all four parts, as the command does. */
function resynthesise(signal, output) {
  const residual = []
  const { model } = decompose(signal, {}, undefined, () => (piece) => residual.push(piece))
  const synthesise = synthesiser(model)
  for (const [start, length] of piecesOf(model.frames))
    output.set(synthesise(start, length).resynthesis, start)
}

/** Returns how many times as fast as the peer Revsmith is. */
async function race(report, label, samples) {
  const [signal, made] = [signalOf(samples, RATE), new Float32Array(samples.length)]
  const [input, output] = [scratchFile('in.wav', wavBytes([samples])), scratchFile('out.wav')]
  const timeOwn = () => cpuSeconds(() => resynthesise(signal, made))
  const [ownTimes, peerRuns] = [[], []]
  for (const settings of PEER_SETTINGS) {
    // Not counted: starting the peer forks this process, whose every page then faults once.
    timeOwn()
    ownTimes.push(timeOwn(), timeOwn())
    if (!hasSmsTools) continue
    const seconds = runSmsTools(input, output, settings)
    peerRuns.push({ seconds, errorDb: await bandErrorBetween(input, output) })
  }

  const row = (what, figure) => report({ name: `SMS, ${label}: ${what}`, ...figure })
  const speed = (seconds) => ({ value: durationS(signal) / seconds, unit: 'x real time' })
  const errorDb = await bandErrorBetween(input, scratchFile('own.wav', wavBytes([made])))
  const peerErrorDb = Math.min(...peerRuns.map((run) => run.errorDb))
  row('Revsmith', speed(median(ownTimes)))
  row('band error', { value: errorDb, unit: 'dB', atMost: peerErrorDb })
  if (!hasSmsTools) return undefined
  const ratio = peerRuns[0].seconds / median(ownTimes)
  row('sms-tools', speed(peerRuns[0].seconds))
  row('against sms-tools', { value: ratio, unit: 'x', atLeast: 10 })
  return ratio
}

export default async function (report) {
  if (!hasData) return console.log('SMS is left out: the test data is missing.')
  const ratios = []
  for (const [label, name] of Object.entries(RECORDINGS))
    ratios.push(await race(report, label, await readSamples(name)))
  if (!hasSmsTools) {
    return console.log(
      'SMS is not compared. Set REVSMITH_SMS_TOOLS to the folder that holds an installed smstools, and REVSMITH_PYTHON to its Python.',
    )
  }
  const value = ratios.reduce((product, ratio) => product * ratio) ** (1 / ratios.length)
  report({ name: 'SMS against sms-tools, geometric mean', value, unit: 'x', atLeast: 30 })
}
