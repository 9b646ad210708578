import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { SAMPLE_RATE } from '../../src-core/engine/constants.ts'
import { EngineHost } from '../../src-core/engine/host.ts'
import { renderAll } from '../../src-core/engine/render.ts'
import { compile } from '../../src-core/patch/compile.ts'
import { addNode, connect, createNode, setAudio } from '../../src-core/patch/edits.ts'
import { emptyPatch } from '../../src-core/patch/schema.ts'
import { ROOT } from './files.ts'

/** The WebAssembly that ships. */
export const ENGINE = new WebAssembly.Module(readFileSync(join(ROOT, 'out/wasm/engine.wasm')))

/** 'a > b' joins `out` to `in`; 'a:value > b:cutoffHz' names the ports. */
export function wire(text) {
  const [from, to] = text.split(' > ').map((end) => end.split(':'))
  return {
    from: { node: from[0], port: from[1] ?? 'out' },
    to: { node: to[0], port: to[1] ?? 'in' },
  }
}

/** `nodes` maps ids to `{ type, params, options, follows, data, samples }`. An output named `out` is added. */
export function buildPatch(nodes, wires) {
  let patch = emptyPatch('Test')
  for (const [id, { type, samples, ...settings }] of Object.entries({
    out: { type: 'output' },
    ...nodes,
  })) {
    patch = addNode(patch, createNode(type, id, settings))
    if (samples) patch = setAudio(patch, id, { name: id, samples })
  }
  return wires.map(wire).reduce(connect, patch)
}

/** The first channel. `held` is the signal record. */
export function renderPatch(patch, seconds, held = {}, plan = {}) {
  return renderAll(ENGINE, compile(patch), {
    frames: Math.round(seconds * SAMPLE_RATE),
    held,
    ...plan,
  })[0]
}

/** A control output, block by block. The node must be wired to something that is heard. */
export function controlValues(patch, nodeId, blocks, signalsAt = () => ({}), output = 0) {
  const { image, steps } = compile(patch)
  const slot = steps.find(({ operation }) => operation.id === nodeId).outputs[output]
  const engine = new EngineHost(ENGINE).load(image)
  return Array.from({ length: blocks }, (_, block) => {
    engine.render(signalsAt((block * 128) / SAMPLE_RATE))
    return engine.values(slot + 1)[slot]
  })
}
