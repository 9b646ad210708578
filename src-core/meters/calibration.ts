import { powerToDb } from '../dsp/levels.ts'

export const REFERENCE_PA = 20e-6

/** What an uncalibrated figure assumes: a sample value of 1 is 1 Pa, or 94 dB. */
export const ASSUMED_FULL_SCALE_PA = 1
export const FULL_SCALE_PA_RANGE = [1e-6, 1e6] as const

/** A mean square in Pa² as dB re 20 µPa. */
export function splOf(meanSquarePa2: number): number {
  return powerToDb(meanSquarePa2 / REFERENCE_PA ** 2)
}

export function pascalsOf(levelDb: number): number {
  return REFERENCE_PA * 10 ** (levelDb / 20)
}

export function describeCalibration(fullScalePa: number | undefined): string {
  const pa = fullScalePa ?? ASSUMED_FULL_SCALE_PA
  const scale = `${Number(pa.toPrecision(4))} Pa (${splOf(pa * pa).toFixed(1)} dB)`
  return fullScalePa === undefined
    ? `Uncalibrated: full scale is taken to be ${scale}`
    : `Full scale is ${scale}`
}
