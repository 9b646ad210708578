import { expect, it } from 'vitest'
import { learnBinding, readControl } from '../../../src-core/vehicle/gamepad.ts'
import { videoStep } from '../../../src-core/vehicle/video-sync.ts'

const pedals = (...axes) => [{ pad: 'Pedals', isStandard: false, axes, buttons: [] }]

it('learns a racing pedal that reads 0 until it moves, and rests at 1', () => {
  const hold = (value) => Array.from({ length: 40 }, () => pedals(0.01, value))
  const pressed = [pedals(0, 0), pedals(0, 0.9), pedals(0, 0), ...hold(-1)]
  expect(learnBinding(pressed)).toBeUndefined()
  const binding = learnBinding([...pressed, pedals(0, 0), ...hold(1)])
  expect(binding).toEqual({ pad: 'Pedals', kind: 'axes', index: 1, rest: 1, full: -1 })
  expect([1, -1].map((value) => readControl(pedals(0, value), 'throttle', binding))).toEqual([0, 1])
  expect(readControl(pedals(0, 1), 'brake')).toBeUndefined()
})

it('keeps a video in step by its rate, and jumps only when it is far out', () => {
  const video = { currentTime: 10, duration: 60 }
  expect(videoStep(10.1, true, video)).toEqual({ rate: 1.1 })
  expect(videoStep(30, true, video)).toEqual({ seekS: 30, rate: 1 })
  expect(videoStep(-2, true, video)).toEqual({ seekS: 0, rate: 0 })
})
