import { defineStore } from 'pinia'
import { markRaw, ref, shallowRef, watch } from 'vue'
import engineUrl from '../../out/wasm/engine.wasm?url'
import type { Bus } from '../../src-core/engine/constants.ts'
import { compileLive } from '../../src-core/patch/compile.ts'
import { liveChanges } from '../../src-core/patch/live-changes.ts'
import type { Patch } from '../../src-core/patch/schema.ts'
import { SIGNAL_SLOTS, SIGNALS, type SignalName } from '../../src-core/vehicle/signals.ts'
import { usePatch } from '../design/patch.ts'
import type { DriveReport } from '../drive/signal-source.ts'
import { useNotices } from '../shell/notices.ts'
import workletUrl from './engine.worklet.ts?worker&url'
import type { EngineCommand, EngineReport } from './messages.ts'
import { fadeTo, STEREO, useMonitor } from './monitor.ts'

/** Keeps the engine in the AudioWorklet in step with the patch being edited. */
export const usePlayer = defineStore('player', () => {
  const monitor = useMonitor()
  const editor = usePatch()
  const isPlaying = ref(false)
  const bus = ref<Bus>('exterior')
  const program = shallowRef(compileLive(editor.patch))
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
    if (report.generation === generation && report.values) values.value = report.values
  }

  function load(patch: Patch): void {
    program.value = compileLive(patch)
    const { image, steps } = program.value
    const slotCount =
      1 +
      Math.max(SIGNAL_SLOTS, ...steps.map((step) => Math.max(...step.paramSlots, ...step.outputs)))
    values.value = values.value?.subarray(0, SIGNAL_SLOTS)
    send({ kind: 'load', image, slotCount, generation: ++generation })
  }

  async function start(): Promise<void> {
    const compiling = fetch(engineUrl).then(async (response) =>
      WebAssembly.compile(await response.arrayBuffer()),
    )
    const [module] = await Promise.all([
      compiling,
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
    const step = program.value.steps.find(({ operation }) => operation.id === nodeId)
    return (
      step && values.value?.[step.paramSlots[Object.keys(step.operation.type.params).indexOf(name)]]
    )
  }

  function liveSignal(name: SignalName): number | undefined {
    return values.value?.[SIGNALS[name].slot]
  }

  watch(
    () => editor.patch,
    (patch, before) => {
      const changes =
        before && program.value.problems.length === 0
          ? liveChanges(program.value, before, patch)
          : undefined
      if (!changes) load(patch)
      else if (changes.length > 0) send({ kind: 'change', changes })
    },
    { immediate: true },
  )
  watch(isPlaying, (playing) => fadeTo(gate, playing ? 1 : 0))
  watch(bus, () => send({ kind: 'bus', bus: bus.value }))

  return {
    isPlaying,
    bus,
    program,
    values,
    driveReport,
    output,
    gate,
    start,
    send,
    liveParam,
    liveSignal,
  }
})
