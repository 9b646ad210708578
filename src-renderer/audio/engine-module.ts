import engineUrl from '../../out/wasm/engine.wasm?url'

let compiling: Promise<WebAssembly.Module> | undefined

export function engineModule(): Promise<WebAssembly.Module> {
  compiling ??= fetch(engineUrl).then(async (response) =>
    WebAssembly.compile(await response.arrayBuffer()),
  )
  return compiling
}
