import { once } from 'node:events'
import { expect, it } from 'vitest'
import { Cancelled } from '../../../src-core/errors.ts'
import { inParallel } from '../../../src-main/jobs/in-parallel.ts'

it('keeps one item under way on each core, and returns results in the items’ order', async () => {
  const [started, fractions] = [new Map(), []]
  const batch = inParallel(
    ['a', 'b', 'c'],
    { progress: (fraction) => fractions.push(fraction) },
    (item) => new Promise((resolve) => started.set(item, resolve)),
    2,
  )
  expect([...started.keys()]).toEqual(['a', 'b'])
  started.get('b')('B')
  await expect.poll(() => started.has('c')).toBe(true)
  started.get('c')('C')
  started.get('a')('A')
  expect(await batch).toEqual(['A', 'B', 'C'])
  expect(fractions).toEqual([1 / 3, 2 / 3, 1])
})

function untilCancelled(log) {
  return async (item, { signal }) => {
    if (item === 'bad') throw new Error('It is bad.')
    await once(signal, 'abort')
    log.push(item)
    throw new Cancelled()
  }
}

it('throws the first failure once the others have stopped, and starts no more', async () => {
  const stopped = []
  const batch = inParallel(['slow', 'bad', 'never'], {}, untilCancelled(stopped), 2)
  await expect(batch).rejects.toThrow('It is bad.')
  expect(stopped).toEqual(['slow'])
})

it('stops when its caller cancels', async () => {
  const [stopped, controller] = [[], new AbortController()]
  const batch = inParallel([1, 2, 3], { signal: controller.signal }, untilCancelled(stopped), 2)
  controller.abort()
  await expect(batch).rejects.toBeInstanceOf(Cancelled)
  expect(stopped).toEqual([1, 2])
})
