// Runs every NAME.bench.ts, or those whose names are given, and exits 1 if a target is missed.
// One that exports `onlyWhenNamed` is left out of a whole run.
import { mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { cpus, tmpdir } from 'node:os'
import { join } from 'node:path'

const scratch = mkdtempSync(join(tmpdir(), 'revsmith-bench-'))
process.env.REVSMITH_TEST_SCRATCH = scratch
process.env.REVSMITH_HOME = join(scratch, 'home')
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }))

const rounded = (value) => Number(value.toPrecision(3))

/** Prints one figure. Give its target as `atLeast` or `atMost`. */
function report({ name, value, unit, atLeast = -Infinity, atMost = Infinity }) {
  const met = value >= atLeast && value <= atMost
  const target =
    atLeast > -Infinity
      ? `>= ${rounded(atLeast)}`
      : atMost < Infinity
        ? `<= ${rounded(atMost)}`
        : ''
  const figure = `${rounded(value)} ${unit}`
  console.log(
    `${name.padEnd(58)} ${figure.padEnd(22)} ${target.padEnd(9)} ${met ? '' : 'MISSED'}`.trimEnd(),
  )
  if (!met) process.exitCode = 1
}

const chosen = process.argv.slice(2)
const names = readdirSync(import.meta.dirname).flatMap(
  (file) => /^(.+)\.bench\.ts$/.exec(file)?.[1] ?? [],
)
const unknown = chosen.find((name) => !names.includes(name))
if (unknown) {
  console.error(`There is no bench "${unknown}". Choose from: ${names.join(', ')}.`)
  process.exit(1)
}

console.log(`${cpus().length} x ${cpus()[0].model}, Node ${process.versions.node}\n`)
for (const name of chosen.length > 0 ? chosen : names) {
  const bench = await import(`./${name}.bench.ts`)
  if (chosen.length > 0 || !bench.onlyWhenNamed) await bench.default(report)
}
