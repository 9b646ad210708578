import { pushImage } from '../../src-core/link/push.ts'
import { compile } from '../../src-core/patch/compile.ts'
import { Connection } from '../device/connection.ts'
import { engineModule } from '../wasm-modules.ts'
import type { Service } from './service.ts'

const service: Service<'device'> = (workstation) => {
  const connections = new Map<string, Connection>()

  function connection(port: string): Connection {
    const found = connections.get(port) ?? new Connection(workstation.home, port)
    connections.set(port, found)
    return found
  }

  return {
    status: ({ port }, { signal }) => connection(port).use((link) => link.status(signal)),
    push({ port, patch, replace }, task) {
      const { image } = compile(patch)
      return connection(port).use((link) =>
        pushImage(link, image, { ...task, replace, engine: engineModule() }),
      )
    },
  }
}

export default service
