import { expect, it } from 'vitest'
import { parseResponseCurve } from '../../../src-core/acoustic-path/response-curve.ts'

const ROWS = '100 -9.5 10.2\n1000 0.5 -3\n5000 -2 55\n'

it.each([
  '* Measured by REW V5.31\n* Dated: Jan 3, 2025 10:11:12 AM\n*\n* Freq(Hz) SPL(dB) Phase(degrees)',
  'Freq [Hz]   dBSPL   Phase [Deg]',
  'Frequency in Hz   Level in dB   Phase',
])('reads the level, and not the phase, under %j', (head) => {
  const { response } = parseResponseCurve(`${head}\n${ROWS}`, 'a.frd')
  expect(response.points.flat()).toEqual([100, -9.5, 1000, 0.5, 5000, -2])
})

it('says which row it left out', () => {
  const { warnings } = parseResponseCurve('Hz,dB\n100,-3\n200,#N/A\n400,0\n', 'a.csv')
  expect(warnings).toEqual([expect.stringMatching(/left out 1 .* line 3/)])
})
