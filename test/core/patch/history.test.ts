import fc from 'fast-check'
import { expect, it } from 'vitest'
import { record, redo, startHistory, undo } from '../../../src-core/patch/history.ts'
import { arbitraryEdit, STARTING_PATCH } from '../../support/arbitrary-patch.ts'

it('undoes any edits back to the start, and redoes them to the end', () => {
  fc.assert(
    fc.property(fc.array(arbitraryEdit, { maxLength: 30 }), (edits) => {
      const edited = edits.reduce(
        (history, edit) => record(history, edit(history.present)),
        startHistory(STARTING_PATCH),
      )
      const undone = edits.reduce((history) => undo(history), edited)
      expect(undone.present).toBe(STARTING_PATCH)
      expect(edits.reduce((history) => redo(history), undone).present).toBe(edited.present)
    }),
  )
})

it('makes one step of a gesture, and a new step of the same gesture after an undo', () => {
  const dragged = [1, 2, 3].reduce(
    (history, value) => record(history, value, 'drag'),
    record(startHistory(-1), 0),
  )
  expect(undo(dragged).present).toBe(0)
  expect(undo(record(undo(dragged), 9, 'drag')).present).toBe(0)
})

it('forgets what was undone once there is a new edit', () => {
  expect(redo(record(undo(record(startHistory(0), 1)), 2)).present).toBe(2)
})
