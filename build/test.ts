import { requireSystemPackages } from './system-packages.ts'
import { runTool } from './tools.ts'

requireSystemPackages()
process.exit(runTool('vitest/vitest.mjs', ['run', ...process.argv.slice(2)]) ? 0 : 1)
