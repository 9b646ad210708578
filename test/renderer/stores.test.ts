import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { listFiles, ROOT } from '../../build/files.ts'

it('gives every store an id of its own, since two with one id would silently share their state', () => {
  const sources = listFiles('src-renderer', /\.ts$/).map((path) =>
    readFileSync(join(ROOT, path), 'utf8'),
  )
  const ids = sources.flatMap((text) =>
    [...text.matchAll(/defineStore\(\s*'([^']+)'/g)].map(([, id]) => id),
  )
  expect(ids.length).toBeGreaterThan(10)
  expect(ids.filter((id, index) => ids.indexOf(id) !== index)).toEqual([])
})
