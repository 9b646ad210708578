import { basename } from 'node:path'
import { listFiles, writeIfChanged } from '../files.ts'
import { NOTICE } from './c-text.ts'
import { catalogueSource, nodeIdsHeader, signalIdsHeader } from './catalogue.ts'
import { edgeTablesHeader } from './edge-tables.ts'
import { sincTableHeader } from './sinc-table.ts'
import { stepTablesHeader } from './step-tables.ts'

/** A node exists where a C file does; its declaration has the same name. */
function declarationList(): string {
  const names = listFiles('src-engine/nodes', /\.c$/).map((path) => basename(path, '.c'))
  return [
    NOTICE,
    ...names.map((name, index) => `import node${index} from '../${name}.ts'`),
    `export const DECLARATIONS = [${names.map((_, index) => `node${index}`).join(', ')}]`,
    '',
  ].join('\n')
}

/** Writes everything that derives from the node and signal declarations. */
export async function generateSources(): Promise<void> {
  writeIfChanged('src-core/nodes/generated/declarations.ts', declarationList())
  const { NODE_TYPES } = await import('../../src-core/nodes/catalogue.ts')
  writeIfChanged('src-engine/generated/signal_ids.h', signalIdsHeader())
  writeIfChanged('src-engine/generated/node_ids.h', nodeIdsHeader(NODE_TYPES))
  writeIfChanged('src-engine/generated/catalogue.c', catalogueSource(NODE_TYPES))
  writeIfChanged('src-engine/generated/edge_tables.h', edgeTablesHeader())
  writeIfChanged('src-engine/generated/sinc_table.h', sincTableHeader())
  writeIfChanged('src-engine/generated/step_tables.h', stepTablesHeader())
}
