import { defineStore } from 'pinia'
import { computed, markRaw, ref, shallowRef, watch } from 'vue'
import { dbToGain } from '../../src-core/dsp/levels.ts'
import type { Bus } from '../../src-core/engine/constants.ts'
import { compileLive, type LiveProgram } from '../../src-core/patch/compile.ts'
import { liveChanges, type ValueChange } from '../../src-core/patch/live-changes.ts'
import { probedEnd, probePoint } from '../../src-core/patch/probe.ts'
import type { Patch } from '../../src-core/patch/schema.ts'
import { SIGNAL_SLOTS, SIGNALS, type SignalName } from '../../src-core/vehicle/signals.ts'
import { usePatch } from '../design/patch.ts'
import type { DriveReport } from '../drive/signal-source.ts'
import { useNotices } from '../shell/notices.ts'
import { engineModule } from './engine-module.ts'
import workletUrl from './engine.worklet.ts?worker&url'
import { useListening } from './listening.ts'
import type { EngineCommand, EngineReport, Trace } from './messages.ts'
import { fadeTo, STEREO, useMonitor } from './monitor.ts'
import { programOf } from './programs.ts'
import { takeStage } from './stage.ts'

function runs({ steps }: LiveProgram, nodeId: string): boolean {
  return steps.some(({ operation }) => operation.id === nodeId)
}

/** Any edit may cure a problem, so a program with one is always compiled again. */
function changesOf(program: LiveProgram, before: Patch, after: Patch): ValueChange[] | undefined {
  return program.problems.length === 0 ? liveChanges(program, before, after) : undefined
}

/** Keeps the engine in the AudioWorklet in step with the patch being edited. */
export const usePlayer = defineStore('player', () => {
  const monitor = useMonitor()
  const editor = usePatch()
  const isPlaying = ref(false)
  const bus = ref<Bus>('exterior')
  const listening = useListening()
  const heardPatch = computed(() => listening.heardPatch(bus.value))
  /** Of the whole patch, whatever is soloed. Its image may have the values of an earlier edit. */
  const program = shallowRef(programOf(editor.patch))
  /** Of what the engine plays, and so what `values` belong to. */
  const running = shallowRef(program.value)
  const trace = shallowRef<Trace>()
  const values = shallowRef<Float32Array>()
  const driveReport = shallowRef<DriveReport>()

  /** The engine's own samples. It runs on while stopped, so that live values keep moving. */
  const output = markRaw(new GainNode(monitor.context))
  const gate = markRaw(new GainNode(monitor.context, { gain: 0 }))
  output.connect(gate).connect(monitor.input)

  const worklet = Promise.withResolvers<AudioWorkletNode>()
  let generation = 0

  function send(command: EngineCommand): void {
    void worklet.promise.then(({ port }) => port.postMessage(command))
  }

  function receive(report: EngineReport): void {
    if (report.kind === 'failure')
      return useNotices().show('error', `The patch cannot play. ${report.message}`)
    driveReport.value = report.drive
    trace.value = report.trace?.samples && report.trace
    if (report.generation === generation && report.values) values.value = report.values
  }

  function load(patch: Patch, watched: string | undefined, gain: number): void {
    const heard = programOf(patch)
    running.value =
      watched === undefined || runs(heard, watched) ? heard : compileLive(patch, watched)
    const { image, steps } = running.value
    const slotCount =
      1 +
      Math.max(SIGNAL_SLOTS, ...steps.map((step) => Math.max(...step.paramSlots, ...step.outputs)))
    values.value = values.value?.subarray(0, SIGNAL_SLOTS)
    send({ kind: 'load', image, slotCount, generation: ++generation, gain })
  }

  /** Brings the engine to what should be heard and watched now. */
  function update(before: Patch | undefined): void {
    const gain = dbToGain(listening.trimDb)
    const end = listening.probedWire && probedEnd(editor.patch, listening.probedWire.from)
    const changes =
      before && (!end || runs(running.value, end.node))
        ? changesOf(running.value, before, heardPatch.value)
        : undefined
    if (changes) send({ kind: 'change', changes, gain })
    else load(heardPatch.value, end?.node, gain)
    send({
      kind: 'probe',
      name: listening.probedKey ?? '',
      point: end && probePoint(running.value, end),
    })
  }

  async function start(): Promise<void> {
    const [module] = await Promise.all([
      engineModule(),
      monitor.context.audioWorklet.addModule(workletUrl),
      monitor.ready,
    ])
    const node = new AudioWorkletNode(monitor.context, 'engine', {
      ...STEREO,
      numberOfInputs: 0,
      processorOptions: { module },
    })
    node.port.onmessage = ({ data }: MessageEvent<EngineReport>) => receive(data)
    node.connect(output)
    worklet.resolve(node)
  }

  /** What the engine last used for a parameter. Unknown for a node that is not heard. */
  function liveParam(nodeId: string, name: string): number | undefined {
    const step = running.value.steps.find(({ operation }) => operation.id === nodeId)
    return (
      step && values.value?.[step.paramSlots[Object.keys(step.operation.type.params).indexOf(name)]]
    )
  }

  /** Where the engine keeps a control output. Unknown for a node that is not heard. */
  function slotOf(nodeId: string, port: string): number | undefined {
    const point = probePoint(running.value, { node: nodeId, port })
    return point && 'slot' in point ? point.slot : undefined
  }

  function liveSignal(name: SignalName): number | undefined {
    return values.value?.[SIGNALS[name].slot]
  }

  watch(
    () => editor.patch,
    (patch, before) => {
      if (!changesOf(program.value, before, patch)) program.value = programOf(patch)
    },
  )
  watch(
    [heardPatch, () => listening.probedKey, () => listening.trimDb],
    (_, [before]) => update(before),
    { immediate: true },
  )
  const stop = (): void => void (isPlaying.value = false)
  watch(isPlaying, (playing) => {
    if (playing) takeStage(stop)
    fadeTo(gate, playing ? 1 : 0)
  })
  watch(bus, () => send({ kind: 'bus', bus: bus.value }))

  return {
    isPlaying,
    bus,
    program,
    values,
    trace,
    driveReport,
    output,
    gate,
    start,
    send,
    liveParam,
    liveSignal,
    slotOf,
  }
})
