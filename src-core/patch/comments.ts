import { UserError } from '../errors.ts'
import type { Box } from './items.ts'
import { MAX_COMMENTS, type Patch, type PatchComment } from './schema.ts'

export const SMALLEST_COMMENT = { width: 80, height: 36 }
const LARGEST_SIDE = 100_000

const [PADDING, LINE_HEIGHT, CHARACTER_WIDTH] = [10, 17, 6.3]
const FRAME_MARGIN = 20

/** About how much room a text takes at the top of a comment. */
export function textHeight(text: string, width: number): number {
  const perLine = Math.max(1, (width - 2 * PADDING) / CHARACTER_WIDTH)
  const lines = text
    .split('\n')
    .reduce((sum, line) => sum + Math.ceil((line.length || 1) / perLine), 0)
  return 2 * PADDING + LINE_HEIGHT * lines
}

/** A frame round `inner`, with room above it for the text. */
export function frameRound(inner: Omit<Box, 'id'>, text: string): Omit<Box, 'id'> {
  const width = inner.width + 2 * FRAME_MARGIN
  const top = textHeight(text, width) + PADDING
  return {
    x: inner.x - FRAME_MARGIN,
    y: inner.y - top,
    width,
    height: inner.height + top + FRAME_MARGIN,
  }
}

function withinLimits(comment: PatchComment): PatchComment {
  const side = (name: 'width' | 'height'): number =>
    Math.round(Math.min(LARGEST_SIDE, Math.max(SMALLEST_COMMENT[name], comment[name])))
  return { ...comment, width: side('width'), height: side('height') }
}

export function addComment(patch: Patch, comment: PatchComment): Patch {
  if (patch.comments.length >= MAX_COMMENTS)
    throw new UserError(`A patch holds at most ${MAX_COMMENTS} comments. Remove one first.`)
  return { ...patch, comments: [...patch.comments, withinLimits(comment)] }
}

export function updateComment(patch: Patch, id: string, change: Partial<PatchComment>): Patch {
  const comments = patch.comments.map((comment) =>
    comment.id === id ? withinLimits({ ...comment, ...change }) : comment,
  )
  return { ...patch, comments }
}

/** The comment grows to hold its text. */
export function setCommentText(patch: Patch, id: string, text: string): Patch {
  const comment = patch.comments.find((other) => other.id === id)
  if (!comment || comment.text === text) return patch
  const height = Math.max(comment.height, textHeight(text, comment.width))
  return updateComment(patch, id, { text, height })
}
