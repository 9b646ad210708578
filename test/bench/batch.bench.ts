// Whole commands, by the wall clock, held to one core and to two in turn. A ratio is of two
// neighbouring runs, since the machine's pace may change between rounds.
import { spawnSync } from 'node:child_process'
import { rmSync } from 'node:fs'
import { scratchFile, scratchFolder, wavBytes } from '../support/files.ts'
import { course, syntheticEngine } from '../support/synthetic-engine.ts'
import { timeCommand } from './commands.ts'
import { median } from './timing.ts'

const ROUNDS = 5
const CORES = ['0', '0,1']

function race(report, name, args) {
  const rounds = Array.from({ length: ROUNDS }, () =>
    CORES.map((cores) => timeCommand(args, { prefix: ['taskset', '-c', cores] })),
  )
  const medianOf = (figure) => median(rounds.map(([one, two]) => figure(one, two)))
  report({ name: `${name}: one core`, value: medianOf((one) => one.seconds), unit: 's' })
  report({
    name: `${name}: CPU time, two cores to one`,
    value: medianOf((one, two) => two.cpuS / one.cpuS),
    unit: 'x',
  })
  report({
    name: `${name}: two cores against one`,
    value: medianOf((one, two) => one.seconds / two.seconds),
    unit: 'x',
    atLeast: 1.7,
  })
}

export default function (report) {
  if (spawnSync('taskset', ['-c', '1', 'true']).status !== 0)
    return console.log('Batches are left out: they need two cores, and Linux’s taskset.')

  const folder = scratchFolder()
  const grid = ['--speed', '2:100:2', '--throttle', '0,30,60,100', '--length', 2]
  race(report, 'Export 200 loops', [
    'export',
    'moto-final',
    '--target',
    'loops',
    ...grid,
    '--out',
    folder,
  ])
  rmSync(folder, { recursive: true })

  const runUps = Array.from({ length: 48 }, (_, seed) =>
    scratchFile(
      'run-up.wav',
      wavBytes([syntheticEngine(course([0, 1000], [20, 6000]), 20, { seed })]),
    ),
  )
  race(report, 'Measure 12 run-ups', ['measure', ...runUps.slice(0, 12)])
  race(report, 'Measure 48 run-ups', ['measure', ...runUps])
}
