import { UserError } from '../../errors.ts'
import { nodeTitle } from '../../nodes/catalogue.ts'
import type { Program } from '../../patch/compile.ts'
import type { Operation, Outlet } from '../../patch/operation.ts'
import type { Step } from '../../patch/schedule.ts'
import type { Patch } from '../../patch/schema.ts'
import { clamp } from '../../quantity.ts'
import { SIGNAL_NAMES, SIGNALS, type SignalName } from '../../vehicle/signals.ts'
import type { BoardSettings } from '../settings.ts'
import { AUDIO_NODES, mix } from './audio-nodes.ts'
import { CONTROL_NODES } from './control-nodes.ts'
import { folded, gainOf, type Expression } from './expressions.ts'
import { SketchProgram, type Sound } from './program.ts'
import type { Survey } from './survey.ts'
import type { Translation } from './translation.ts'
import { vehicleSignals } from './vehicle-signals.ts'

/** A link's full scale is this many times the largest sample that the survey met. */
const HEADROOM = 1.6

function obstacleIn({ type: { type, label }, inputs }: Operation): string | undefined {
  if (type === 'oscillator' && inputs[0]) return `${label} with FM`
  return ['signal', 'output'].includes(type) || type in AUDIO_NODES || type in CONTROL_NODES
    ? undefined
    : label
}

/** Names every node that the library has nothing for. */
export function requireTranslatable(patch: Patch, { steps }: Program): void {
  const names = patch.nodes.flatMap((node) => {
    const step = steps.find(({ operation }) => operation.id === node.id)
    const obstacle = step && obstacleIn(step.operation)
    return obstacle
      ? [`${nodeTitle(node) === obstacle ? node.id : `"${nodeTitle(node)}"`} (${obstacle})`]
      : []
  })
  if (names.length > 0)
    throw new UserError(
      `a Teensy 3.2 has no counterpart for ${names.join(', ')}. Replace or bypass those nodes, or export for a Teensy 4.`,
    )
}

export function translate(
  patch: Patch,
  { steps }: Program,
  settings: BoardSettings,
  survey: Survey,
): SketchProgram {
  const sketch = new SketchProgram()
  const signal = vehicleSignals(sketch, patch, settings.potentiometers)
  const titles = new Map(patch.nodes.map((node) => [node.id, nodeTitle(node)]))
  const sounds = new Map<Operation, (Sound | undefined)[]>()
  const values = new Map<Operation, Expression[]>()
  const sides: [Sound | undefined, Expression][][] = [[], []]

  function controlOf({ operation, output }: Outlet): Expression {
    const outputs = values.get(operation) as Expression[]
    return (outputs[output] = sketch.keep(operation.id, outputs[output]))
  }

  function nodeOf({ operation, paramSlots }: Step, step: number): Translation {
    const { type, params, options, inputs } = operation
    const indexOf = (name: string): number => Object.keys(type.params).indexOf(name)
    return {
      sketch,
      operation,
      inputs: inputs.map((outlet) => outlet && sounds.get(outlet.operation)?.[outlet.output]),
      param(name) {
        const [source, { min, max }] = [params[indexOf(name)], type.params[name]]
        if ('constant' in source) return clamp(source.constant, min, max)
        if ('signalSlot' in source)
          return signal(
            SIGNAL_NAMES.find((each) => SIGNALS[each].slot === source.signalSlot) as SignalName,
          )
        return max >= 1e9 && min < 0
          ? controlOf(source)
          : folded('limit', clamp, controlOf(source), min, max)
      },
      highest: (name) =>
        clamp(
          survey.highest(paramSlots[indexOf(name)]),
          type.params[name].min,
          type.params[name].max,
        ),
      option: (name) =>
        Object.keys(type.options[name].choices)[options[Object.keys(type.options).indexOf(name)]],
      scaleFor: (output) => HEADROOM * Math.max(1e-4, survey.peak(step, output)),
    }
  }

  function add(node: Translation): void {
    const { operation, inputs, param, option } = node
    const { type } = operation.type
    if (type === 'output') {
      const gain = sketch.keep(`${operation.id} gain`, gainOf(param('levelDb')))
      sides.forEach((parts, side) => parts.push([inputs[0], gain], [inputs[1 + side], gain]))
    } else if (type in AUDIO_NODES) {
      sounds.set(operation, AUDIO_NODES[type](node))
    } else {
      const [first, ...others] =
        type === 'signal' ? [signal(option('signal') as SignalName)] : CONTROL_NODES[type](node)
      values.set(operation, [sketch.keep(operation.id, first), ...others])
    }
  }

  for (const [index, step] of steps.entries())
    sketch.titled(titles.get(step.operation.nodeId) ?? '', () => add(nodeOf(step, index)))
  sketch.titled('Output', () => {
    const isMono = sides[0].every(([sound], index) => sound === sides[1][index][0])
    const left = mix(sketch, isMono ? 'bus' : 'left', sides[0], 1)
    const right = isMono ? left : mix(sketch, 'right', sides[1], 1)
    sketch.object('AudioOutputI2S', 'i2s', [left?.object, right?.object])
  })
  return sketch
}
