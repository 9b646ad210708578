import { readFileSync, rmSync } from 'node:fs'
import { dirname } from 'node:path'
import { PassThrough, Readable } from 'node:stream'
import { expect, it, onTestFinished } from 'vitest'
import { Uploads } from '../../../src-main/files/uploads.ts'

async function started() {
  const uploads = new Uploads()
  onTestFinished(() => uploads.close())
  const id = await uploads.start('take.wav')
  return { append: (bytes) => uploads.append(id, bytes), path: uploads.file(id).path }
}

it('writes a stream in order, and frees each chunk that shares its memory with no other', async () => {
  const { append, path } = await started()
  const own = Array.from({ length: 40 }, (_, i) => Buffer.alloc(65_536, i))
  const shared = Buffer.alloc(100, 7)
  const chunks = [shared.subarray(0, 50), ...own, shared.subarray(50)]
  const expected = Buffer.concat(chunks)
  await append(Readable.from(chunks))
  expect(readFileSync(path).equals(expected)).toBe(true)
  expect([shared.length, ...new Set(own.map(({ length }) => length))]).toEqual([100, 0])
})

it('fails when the stream breaks off, and leaves it open when the disk fails', async () => {
  const { append, path } = await started()
  const [broken, open] = [new PassThrough(), new PassThrough()]
  const appending = append(broken)
  broken.destroy()
  await expect(appending).rejects.toThrow()
  rmSync(dirname(path), { recursive: true })
  await expect(append(open)).rejects.toThrow('take.wav')
  expect(open.destroyed).toBe(false)
})
