import { z } from 'zod'
import { INPUT_NAMES } from './signals.ts'

export const PAD_CONTROLS = ['throttle', 'brake', 'steering'] as const

const midiTargetSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('signal'), signal: z.enum(INPUT_NAMES) }),
  /** Node ids repeat from patch to patch, so the patch's name is part of the target. */
  z.object({ kind: z.literal('param'), patch: z.string(), node: z.string(), param: z.string() }),
])

const midiBindingSchema = z.object({
  controller: z.int().min(0).max(127),
  /** From 0. Without one, any channel will do. */
  channel: z.int().min(0).max(15).optional(),
  target: midiTargetSchema,
})

/** An axis or an analogue button, with its readings at rest and at full travel. */
const padBindingSchema = z.object({
  pad: z.string().max(500),
  kind: z.enum(['axes', 'buttons']),
  index: z.int().min(0),
  rest: z.number(),
  full: z.number(),
})

/** How the designer's controllers are set up. Every field has a default, so older records still read. */
export const controlSettingsSchema = z.object({
  /** Empty for the vehicle that suits the open patch. */
  vehicleId: z.string().max(200).default(''),
  midi: z
    .array(midiBindingSchema)
    .max(2000)
    .default([
      { controller: 48, target: { kind: 'signal', signal: 'throttle' } },
      { controller: 49, target: { kind: 'signal', signal: 'speed' } },
    ]),
  pads: z.partialRecord(z.enum(PAD_CONTROLS), padBindingSchema).default({}),
  osc: z
    .object({
      port: z.int().min(1024).max(65_535).default(9000),
      fromNetwork: z.boolean().default(false),
    })
    .prefault({}),
})

export type ControlSettings = z.infer<typeof controlSettingsSchema>
export type MidiBinding = z.infer<typeof midiBindingSchema>
export type MidiTarget = z.infer<typeof midiTargetSchema>
export type PadBinding = z.infer<typeof padBindingSchema>
export type PadControl = (typeof PAD_CONTROLS)[number]
