import { parse } from 'node:path'
import { withinRange, type TimeRange } from '../../src-core/dsp/time-range.ts'
import type { PartialBank } from '../../src-core/nodes/partials.ts'
import type { Patch } from '../../src-core/patch/schema.ts'
import { residualSignal } from '../../src-core/sms/decompose.ts'
import type { SineModel } from '../../src-core/sms/model.ts'
import { measureBank } from '../../src-core/sms/partial-bank.ts'
import { partialsPatch } from '../../src-core/sms/partials-patch.ts'
import { defineJob } from '../jobs/job.ts'
import { withSound, type SoundFile } from '../media/audio-file.ts'

interface Input {
  sound: SoundFile
  range: TimeRange
  /** Tracks to take out of the sound first. */
  removed?: SineModel
  maxPartials?: number
  /** The machine's speed in the recording. */
  rpm?: number
}

interface Output {
  patch: Patch
  bank: PartialBank
  startS: number
  endS: number
  warnings: string[]
}

export default defineJob<Input, Output>('partials', (input, progress) =>
  withSound(input.sound, (signal, warnings) => {
    const { sound, range, removed, maxPartials, rpm } = input
    const chosen = withinRange(signal, range)
    const heard = removed ? residualSignal(chosen, removed) : chosen
    const { bank, stretch } = measureBank(heard, maxPartials, progress)
    const [startS, endS] = [stretch.startS, stretch.endS].map((at) => at + (range.startS ?? 0))
    const { name, base } = parse(sound.name)
    const notes = `${bank.partials.length} partials and noise from ${base}, ${startS.toFixed(1)} to ${endS.toFixed(1)} s.`
    const patch = { ...partialsPatch(`${name} partials`, bank, rpm), notes }
    return { patch, bank, startS, endS, warnings }
  }),
)
