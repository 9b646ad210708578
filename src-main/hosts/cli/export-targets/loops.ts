import { Command, Option } from 'commander'
import type { Bus } from '../../../../src-core/engine/constants.ts'
import { LOOP_LENGTH } from '../../../../src-core/loops/limits.ts'
import type { Signals } from '../../../../src-core/vehicle/signals.ts'
import type { ExportTarget } from '../export-target.ts'
import {
  busOption,
  numberFrom,
  setOption,
  withAudioFormatOptions,
  type AudioFormatOptions,
} from '../options.ts'

interface Options extends AudioFormatOptions {
  rpm?: string
  speed?: string
  throttle?: string
  length?: number
  set?: Signals
  bus: Bus
}

export default {
  description: 'WAV files with loop points at chosen RPMs, for a game engine or a simulator',
  options: () => [
    new Option('--rpm <list>', 'loops: as in 800,1500,2000:6000:1000 (first:last:step)'),
    new Option('--speed <list>', 'loops: the same in km/h'),
    new Option('--throttle <list>', 'loops: the same in %, as in 0,100 for off and on load'),
    new Option('--length <seconds>', 'loops: met to within 10 %; default: 2').argParser(
      numberFrom(LOOP_LENGTH.min, LOOP_LENGTH.max),
    ),
    setOption(),
    busOption(),
    ...withAudioFormatOptions(new Command()).options,
  ],
  async run(patch, { options, workstation, task }, setAside) {
    workstation.jobs.startAhead(Infinity)
    const [{ AXES, parseSteps }, { makeBatch }] = await Promise.all([
      import('../../../../src-core/loops/batch-plan.ts'),
      import('../../../loops/make-batch.ts'),
    ])
    const { length: lengthS, set: held, bus, bits, rate: sampleRate } = options
    const steps = Object.fromEntries(
      AXES.map((axis) => [axis, parseSteps(options[axis] ?? '', axis)]),
    )
    const plan = { steps, held, lengthS, bus, bits, sampleRate }
    const { files, warnings, ...details } = await makeBatch(
      workstation.jobs,
      patch,
      plan,
      task,
      async (wav) => {
        const file = await setAside(wav)
        // Frees it now. This thread makes so little garbage that it would seldom be collected.
        wav.buffer.transfer(0)
        return file
      },
    )
    return { files, warnings, details, advice: 'loops.csv lists each loop’s signals and level.' }
  },
} satisfies ExportTarget<Options>
