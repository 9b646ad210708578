import { Link } from '../../src-core/link/link.ts'
import { pushImage } from '../../src-core/link/push.ts'
import { VirtualBoard } from '../../src-core/link/virtual-board.ts'
import { compile } from '../../src-core/patch/compile.ts'
import { wasmModule } from '../../src-main/wasm-modules.ts'
import { buildPatch, ENGINE } from './patches.ts'

const unchanged = (bytes) => bytes

/**
 * A virtual board on a line that `faults.toBoard` and `faults.toHost` may spoil. A reply comes before
 * any timer can, so a timeout always means a lost frame.
 */
export function benchBoard(hardware = {}) {
  const faults = { toBoard: unchanged, toHost: unchanged }
  let deliver
  let played = []
  const board = new VirtualBoard(wasmModule('virtual-board'), {
    board: 'teensy40',
    firmware: 'test',
    serial: '1',
    onSend: (bytes) => queueMicrotask(() => deliver(faults.toHost(bytes))),
    ...hardware,
    onAudio(left, right) {
      played.push(Float32Array.from(left, (sample) => sample / 32_767))
      hardware.onAudio?.(left, right)
    },
  })

  function connect(tries = 8) {
    const line = {
      send: (bytes) => board.receive(faults.toBoard(bytes)),
      onReceive: (listener) => (deliver = listener),
      onLost: () => undefined,
      close: async () => undefined,
    }
    return new Link(line, { tries, timeScale: 0 })
  }

  /** The left output over the next stretch of time. */
  function listen(ms) {
    played = []
    board.run(ms)
    return Float32Array.from(played.flatMap((block) => [...block]))
  }

  return { board, faults, connect, listen }
}

export function push(link, patch, options = {}) {
  return pushImage(link, compile(patch).image, { engine: ENGINE, ...options })
}

/** A sine that is named after its frequency. `ballastBytes` of recording make its image that much longer. */
export function tonePatch(frequencyHz, ballastBytes = 0) {
  const samples = Int16Array.from({ length: ballastBytes / 2 }, (_, i) => i * frequencyHz)
  const nodes = {
    tone: { type: 'oscillator', params: { frequencyHz, levelDb: -6 } },
    ...(ballastBytes > 0 && { ballast: { type: 'granular', samples } }),
  }
  return { ...buildPatch(nodes, ['tone > out']), name: `${frequencyHz} Hz` }
}

/** The frequency that a bench board plays once it has settled, to the nearest 10 Hz; 0 for silence. */
export function heardHz({ listen }) {
  listen(60)
  const samples = listen(200)
  const rises = samples.filter((sample, i) => i > 0 && samples[i - 1] < 0 && sample >= 0).length
  return 10 * Math.round((rises * 44_100) / samples.length / 10)
}
