import fc from 'fast-check'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll } from 'vitest'

fc.configureGlobal({ seed: 20261221, numRuns: 100 })

// Each test file gets its own scratch folder and library, and never touches the user's.
const scratch = mkdtempSync(join(tmpdir(), 'revsmith-test-'))
process.env.REVSMITH_TEST_SCRATCH = scratch
process.env.REVSMITH_HOME = join(scratch, 'home')
afterAll(() => rmSync(scratch, { recursive: true, force: true }))
