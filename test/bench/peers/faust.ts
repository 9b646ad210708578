// Builds and runs the Faust programs in this folder.
import { execFileSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from '../../../build/files.ts'
import { bytesOf } from '../../../src-core/bytes.ts'
import { scratchFile } from '../../support/files.ts'

const COMPILE_FLAGS = ['-O3', '-march=native', '-ffast-math']
const SINES = {
  table: 'os.osc(hz)',
  rotation: 'os.oscrs(hz)',
  sin: 'sin(2 * ma.PI * os.lf_sawpos(hz))',
}
const MODES = { scalar: [], vector: ['-vec', '-lv', '1'] }

function build(name, settings, mode) {
  const [source, driver] = [`${name}.dsp`, 'driver.cpp'].map((file) =>
    join(import.meta.dirname, file),
  )
  const hash = createHash('sha256').update([settings, ...mode, ...COMPILE_FLAGS].join())
  for (const path of [source, driver]) hash.update(readFileSync(path))
  const cwd = join(ROOT, 'out/faust', hash.digest('hex').slice(0, 24))
  if (!existsSync(join(cwd, name))) {
    mkdirSync(cwd, { recursive: true })
    writeFileSync(join(cwd, 'settings.lib'), settings)
    execFileSync('faust', [...mode, '-t', '0', '-I', '.', source, '-o', 'program.h'], { cwd })
    execFileSync('g++', [...COMPILE_FLAGS, '-I.', driver, '-o', name], { cwd })
  }
  return join(cwd, name)
}

/**
 * NAME.dsp with each of the library's kinds of sine, as scalar and as vector code. `definitions` are
 * Faust expressions by name, and `sliders` holds each slider's value in every block.
 */
export function faustVariants(name, definitions, sliders) {
  const columns = Object.values(sliders)
  const rows = columns[0].flatMap((_, block) => columns.map((column) => column[block]))
  const controls = scratchFile('controls', bytesOf(Float32Array.from(rows)))
  const output = scratchFile('sound')
  return Object.entries(SINES).flatMap(([sineName, sine]) =>
    Object.entries(MODES).map(([modeName, mode]) => {
      const lines = Object.entries({ ...definitions, 'sine(hz)': sine }).map(
        (pair) => `${pair.join(' = ')};\n`,
      )
      const program = build(name, `import("stdfaust.lib");\n${lines.join('')}`, mode)
      return {
        label: `Faust, ${sineName}, ${modeName}`,
        render() {
          const seconds = Number(execFileSync(program, [controls, output, ...Object.keys(sliders)]))
          return { seconds, sound: new Float32Array(Uint8Array.from(readFileSync(output)).buffer) }
        },
      }
    }),
  )
}
