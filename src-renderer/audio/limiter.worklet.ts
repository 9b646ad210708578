import { MonitorLimiter } from '../../src-core/dsp/monitor-limiter.ts'

class LimiterProcessor extends AudioWorkletProcessor {
  readonly #limiter = new MonitorLimiter()

  process([input]: Float32Array[][], [output]: Float32Array[][]): boolean {
    this.#limiter.process(input, output)
    return true
  }
}

registerProcessor('limiter', LimiterProcessor)
