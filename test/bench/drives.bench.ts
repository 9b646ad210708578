import { rmSync } from 'node:fs'
import { dataPath, hasData, scratchFile } from '../support/files.ts'
import { timeCommand } from './commands.ts'

const FRAMES = 1_000_000

const DBC = `BO_ 790 Engine: 8 X
 SG_ EngineSpeed : 16|16@1+ (0.25,0) [0|0] "rpm" X
 SG_ VehicleSpeed : 55|16@0+ (0.01,0) [0|0] "km/h" X
BO_ 809 Pedals: 8 X
 SG_ AcceleratorPedal : 48|8@1+ (0.4,0) [0|0] "%" X
`

/** Four messages in turn, of which two are wanted, at 2000 frames a second. */
function canLog() {
  const data = Buffer.alloc(8)
  const lines = Array.from({ length: FRAMES }, (_, frame) => {
    const level = 1 + Math.sin(frame / 20_000)
    data.writeUInt16LE(Math.round(4000 + 9000 * level), 2)
    data.writeUInt16BE(Math.round(7000 * level), 6)
    return `(${(1.6e9 + frame / 2000).toFixed(6)}) can0 ${['316', '153', '329', '2B0'][frame % 4]}#${data.toString('hex')}\n`
  })
  return scratchFile('million.log', lines.join(''))
}

export default async function (report) {
  const can = timeCommand([
    'drive',
    canLog(),
    '--dbc',
    scratchFile('bench.dbc', DBC),
    '-o',
    scratchFile('million.csv'),
  ])
  report({ name: 'Import a CAN log of a million frames', value: can.seconds, unit: 's', atMost: 5 })
  if (!hasData) return console.log('The WLTC cycle is left out: the test data is missing.')

  const [cycle, output] = [dataPath('drives/cycles/wltc-class-3b.csv'), scratchFile('wltc.wav')]
  const wltc = timeCommand([
    'render',
    'moto-final',
    '--drive',
    cycle,
    '--vehicle',
    'electric-car',
    '-o',
    output,
  ])
  rmSync(output)
  report({
    name: 'Render the 30-minute WLTC cycle, moto-final',
    value: wltc.seconds,
    unit: 's',
    atMost: 30,
  })
  report({ name: 'Peak memory of that render', value: wltc.megabytes, unit: 'MB', atMost: 300 })
}
