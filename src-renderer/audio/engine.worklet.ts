import { LivePlayer } from '../../src-core/engine/live-player.ts'
import { ProbeTrace } from '../../src-core/engine/probe-trace.ts'
import { messageOf } from '../../src-core/errors.ts'
import { SignalSource } from '../drive/signal-source.ts'
import type { EngineCommand, EngineReport } from './messages.ts'

/** About 30 times a second. */
const REPORT_BLOCKS = 12

class EngineProcessor extends AudioWorkletProcessor {
  readonly #player: LivePlayer
  readonly #source = new SignalSource()
  readonly #trace = new ProbeTrace()
  #traceName = ''
  #loaded = { slotCount: 0, generation: 0 }
  #blocks = 0

  constructor({ processorOptions }: AudioWorkletNodeOptions) {
    super()
    this.#player = new LivePlayer((processorOptions as { module: WebAssembly.Module }).module)
    this.port.onmessage = ({ data }: MessageEvent<EngineCommand>) => this.#obey(data)
  }

  process(_inputs: Float32Array[][], [output]: Float32Array[][]): boolean {
    try {
      this.#player.render(this.#source.nextBlock(), output)
      this.#trace.follow(this.#player.engine)
    } catch (error) {
      this.#report({ kind: 'failure', message: messageOf(error) })
    }
    if (++this.#blocks % REPORT_BLOCKS === 0) {
      const { generation, slotCount } = this.#loaded
      this.#report({
        kind: 'state',
        generation,
        values: this.#player.engine?.values(slotCount).slice(),
        drive: this.#source.report(),
        trace: { name: this.#traceName, samples: this.#trace.read() },
      })
    }
    return true
  }

  #obey(command: EngineCommand): void {
    switch (command.kind) {
      case 'load':
        this.#loaded = { slotCount: command.slotCount, generation: command.generation }
        this.#player.gain = command.gain
        this.#trace.aim(undefined, true)
        return this.#player.load(command.image)
      case 'change':
        this.#player.gain = command.gain
        return this.#player.change(command.changes)
      case 'probe':
        this.#trace.aim(command.point, command.name === this.#traceName)
        this.#traceName = command.name
        return
      case 'note':
        return this.#player.send(command.event)
      case 'bus':
        this.#player.bus = command.bus
        return
      case 'drive':
        return this.#source.obey(command.command)
    }
  }

  #report(report: EngineReport): void {
    this.port.postMessage(report)
  }
}

registerProcessor('engine', EngineProcessor)
