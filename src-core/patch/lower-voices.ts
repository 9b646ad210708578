import { noteDataSchema } from '../nodes/note.ts'
import { addedOperation, type Operation, type Outlet, type ParamSource } from './operation.ts'
import type { VoiceSet } from './polyphony.ts'

/** These and the sums and gains that the compiler has put in their inputs. */
function withAddedOperations(operations: Iterable<Operation>): Operation[] {
  const all = new Set(operations)
  for (const { inputs } of all) for (const outlet of inputs) if (outlet) all.add(outlet.operation)
  return [...all]
}

function poolOf({ note, count }: VoiceSet, { params: [notes] }: Operation): Operation {
  const { keys } = noteDataSchema.parse(note.data ?? { keys: [] })
  const parts = { params: [notes], table: [count, ...keys] }
  return addedOperation('voice-pool', `${note.id}+pool`, note.id, parts).operation
}

/** The first voice is the operations themselves, so a wire's probe and a live value show that one. */
function copiesOf(own: readonly Operation[], pool: Operation, count: number): Operation[][] {
  const voices = Array.from({ length: count }, (_, index) =>
    own.map((operation) =>
      Object.assign(index === 0 ? operation : { ...operation, id: `${operation.id}#${index}` }, {
        voice: { pool, index, sleeps: true },
      }),
    ),
  )
  for (const copies of voices.slice(1)) {
    const twins = new Map(own.map((operation, at) => [operation, copies[at]]))
    const within = <Source extends ParamSource | undefined>(source: Source): Source =>
      source && 'operation' in source && twins.has(source.operation)
        ? { ...source, operation: twins.get(source.operation) }
        : source
    for (const copy of copies) {
      copy.inputs = copy.inputs.map(within)
      copy.params = copy.params.map(within)
    }
  }
  return voices
}

function mixOf(copies: readonly Operation[], output: number): Outlet | undefined {
  return copies.reduce<Outlet | undefined>(
    (others, operation) =>
      addedOperation('voice-out', `${operation.id}+voice${output}`, operation.nodeId, {
        inputs: [others, { operation, output }],
        voice: operation.voice && { ...operation.voice, sleeps: false },
      }),
    undefined,
  )
}

/** Gives each Note node its pool, copies each group's operations, and mixes the copies wherever sound leaves them. */
export function copyVoices(
  operations: ReadonlyMap<string, Operation>,
  sets: readonly VoiceSet[],
): void {
  const all = sets.length > 0 ? withAddedOperations(operations.values()) : []
  const owners = sets.map(({ copied }) =>
    all.filter(({ nodeId }) => copied.some(({ id }) => id === nodeId)),
  )
  const readers = [...all]
  sets.forEach((set, at) => {
    const note = operations.get(set.note.id) as Operation
    const [own, pool] = [owners[at], poolOf(set, note)]
    note.voice = { pool, index: 0, sleeps: false }
    const voices = copiesOf(own, pool, set.count)

    const mixes = new Map<string, Outlet | undefined>()
    const mixed = (outlet: Outlet | undefined): Outlet | undefined => {
      const place = outlet ? own.indexOf(outlet.operation) : -1
      if (!outlet || place < 0) return outlet
      const [key, copies] = [`${place} ${outlet.output}`, voices.map((voice) => voice[place])]
      if (!mixes.has(key)) mixes.set(key, mixOf(copies, outlet.output))
      return mixes.get(key)
    }
    for (const reader of readers)
      if (reader.voice?.pool !== pool) reader.inputs = reader.inputs.map(mixed)
    for (const copies of voices.slice(1)) readers.push(...copies)
  })
}
