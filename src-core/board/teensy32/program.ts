import { commentText } from '../c-text.ts'
import { callOf, text, type Expression } from './expressions.ts'

interface AudioObject {
  className: string
  name: string
  /** The longest chain of objects that feeds it. */
  depth: number
}

/** An object's output. Links are 16-bit, so each has a scale: the engine's sample value at its full scale. */
export interface Sound {
  object: AudioObject
  scale: number
}

/** An argument that never changes and is no float: an object, a choice or a channel. */
export class Constant {
  readonly name: string

  constructor(name: string) {
    this.name = name
  }
}

/** The parts of a sketch, as they are gathered. */
export class SketchProgram {
  readonly globals: string[] = []
  readonly setup: string[] = []
  readonly controls: string[] = []
  readonly #objects: AudioObject[] = []
  readonly #cords: string[] = []
  readonly #names = new Set<string>()

  get objectCount(): number {
    return this.#objects.length
  }

  /** The number at the end keeps it clear of keywords and of Arduino's own names. */
  name(wanted: string): string {
    const words = wanted.match(/[A-Za-z0-9]+/g) ?? []
    const stem = words.join('_').replace(/^(?![a-z])/, 'n')
    let count = 1
    while (this.#names.has(`${stem}_${count}`)) count++
    this.#names.add(`${stem}_${count}`)
    return `${stem}_${count}`
  }

  /** An input that is left out stays unconnected. */
  object(
    className: string,
    wanted: string,
    inputs: readonly (AudioObject | undefined)[] = [],
  ): AudioObject {
    const depth = Math.max(0, ...inputs.map((input) => (input ? input.depth + 1 : 0)))
    const object = { className, name: this.name(wanted), depth }
    this.#objects.push(object)
    for (const [index, input] of inputs.entries()) {
      if (input)
        this.#cords.push(
          `patchCord${this.#cords.length + 1}(${input.name}, 0, ${object.name}, ${index});`,
        )
    }
    return object
  }

  /** Runs once where every argument is known, and otherwise with each update of the controls. */
  call(name: string, ...args: (Expression | Constant)[]): void {
    const lines = args.some((arg) => typeof arg === 'string') ? this.controls : this.setup
    lines.push(`${callOf(name, ...args.map((arg) => (arg instanceof Constant ? arg.name : arg)))};`)
  }

  /** Works an expression out once for each update. */
  keep(wanted: string, value: Expression): Expression {
    if (typeof value === 'number' || /^\w+$/.test(value)) return value
    const name = this.name(wanted)
    this.controls.push(`const float ${name} = ${text(value)};`)
    return name
  }

  /** A zeroed global of one of the control types. */
  state(type: string, wanted: string): string {
    const name = this.name(`${wanted} ${type.toLowerCase()}`)
    this.globals.push(`${type} ${name};`)
    return name
  }

  /** Heads whatever `work` adds to the controls with a comment. */
  titled(title: string, work: () => void): void {
    const start = this.controls.length
    work()
    if (this.controls.length > start) this.controls.splice(start, 0, '', `// ${commentText(title)}`)
  }

  /** The text that PJRC's Audio System Design Tool imports. Objects update in this order, which is also left to right. */
  designToolBlock(controlObjects: readonly (readonly [string, string])[]): string[] {
    const declare = (className: string, name: string, x: number, y: number): string =>
      `${className.padEnd(24)} ${`${name};`.padEnd(24)} //xy=${x},${y}`
    const columns = Map.groupBy(
      this.#objects.toSorted((a, b) => a.depth - b.depth),
      ({ depth }) => depth,
    )
    return [
      '// GUItool: begin automatically generated code',
      ...[...columns].flatMap(([depth, objects]) =>
        objects.map(({ className, name }, row) =>
          declare(className, name, 120 + 220 * depth, 100 + 70 * row),
        ),
      ),
      ...this.#cords.map((cord) => `${'AudioConnection'.padEnd(24)} ${cord}`),
      ...controlObjects.map(([className, name]) =>
        declare(className, name, 120 + 220 * (columns.size - 1), 40),
      ),
      '// GUItool: end automatically generated code',
    ]
  }
}
