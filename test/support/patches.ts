import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { SAMPLE_RATE } from '../../src-core/engine/constants.ts'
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
