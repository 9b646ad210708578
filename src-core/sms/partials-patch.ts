import declaration, { type PartialBank } from '../nodes/partials.ts'
import { lineBetween } from '../patch/curve.ts'
import { addNode, connect, createNode } from '../patch/edits.ts'
import { emptyPatch, MAX_NAME_LENGTH, type Follow, type Patch } from '../patch/schema.ts'

const TOP_SPEED_KMH = 200

function pitchFollow(rpm?: number): Follow {
  if (rpm === undefined) return { signal: 'speed', ...lineBetween([0, 1], [TOP_SPEED_KMH, 2]) }
  const { min, max } = declaration.params.pitch
  return { signal: 'rpm', ...lineBetween([min * rpm, min], [max * rpm, max]) }
}

/** Pitch is in proportion to RPM where the recording's is known, and otherwise rises an octave with speed. */
export function partialsPatch(name: string, data: PartialBank, rpm?: number): Patch {
  const start: Patch = {
    ...emptyPatch(name.slice(0, MAX_NAME_LENGTH)),
    tags: ['partials'],
    defaults: rpm === undefined ? {} : { rpm },
  }
  const nodes = [
    createNode('partials', 'partials', { data, follows: { pitch: pitchFollow(rpm) } }),
    createNode('output', 'output', { x: 320, y: 0 }),
  ]
  return connect(nodes.reduce(addNode, start), {
    from: { node: 'partials', port: 'out' },
    to: { node: 'output', port: 'in' },
  })
}
