// Runs every NAME.bench.ts, or those whose names are given, and exits 1 if a target is missed.
import { mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { cpus, tmpdir } from 'node:os'
import { join } from 'node:path'

const scratch = mkdtempSync(join(tmpdir(), 'revsmith-bench-'))
process.env.REVSMITH_TEST_SCRATCH = scratch
process.env.REVSMITH_HOME = join(scratch, 'home')
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }))

/** Prints one figure. Give its target as `atLeast` or `atMost`. */
function report({ name, value, unit, atLeast = -Infinity, atMost = Infinity }) {
  const met = value >= atLeast && value <= atMost
  const target = atLeast > -Infinity ? `>= ${atLeast}` : atMost < Infinity ? `<= ${atMost}` : ''
  const figure = `${Number(value.toPrecision(3))} ${unit}`
  console.log(
    `${name.padEnd(58)} ${figure.padEnd(22)} ${target.padEnd(9)} ${met ? '' : 'MISSED'}`.trimEnd(),
  )
  if (!met) process.exitCode = 1
}

console.log(`${cpus().length} x ${cpus()[0].model}, Node ${process.versions.node}\n`)
const chosen = process.argv.slice(2)
for (const file of readdirSync(import.meta.dirname).filter((name) => name.endsWith('.bench.ts'))) {
  if (chosen.length > 0 && !chosen.includes(file.replace('.bench.ts', ''))) continue
  await (await import(`./${file}`)).default(report)
}
