import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { nodeReference, REFERENCE_PATH } from '../../build/node-reference.ts'
import { ROOT } from '../support/files.ts'

it('is what the declarations give: if not, run npx node build/node-reference.ts', async () => {
  expect(readFileSync(join(ROOT, REFERENCE_PATH), 'utf8')).toBe(await nodeReference())
})
