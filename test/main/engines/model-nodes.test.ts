import { expect, it } from 'vitest'
import { modelNodes } from '../../../src-core/library/model-nodes.ts'
import { openLibrary } from '../../support/library.ts'
import { examplePatch, PALETTE_TYPES } from '../../support/node-examples.ts'

it('lists as models, in the database, the same node types as the program', async () => {
  const { presets, browse } = openLibrary()
  const patches = PALETTE_TYPES.map((node) => ({ ...examplePatch(node), name: node.type }))
  for (const patch of patches) await presets.save({ patch })
  const names = (items) => items.map(({ name }) => name).sort()
  const models = names(patches.filter((patch) => modelNodes(patch).length > 0))
  expect(models).toContain('orders')
  expect(names(browse().filter(({ holdsModel }) => holdsModel))).toEqual(models)
})
