import type { PatchNode } from '../patch/schema.ts'
import type { NodeDeclaration } from './declaration.ts'
import { DECLARATIONS } from './generated/declarations.ts'

export const NODE_TYPES: readonly NodeDeclaration[] = DECLARATIONS

const BY_TYPE = new Map(NODE_TYPES.map((declaration) => [declaration.type, declaration]))

export function findNodeType(type: string): NodeDeclaration | undefined {
  return BY_TYPE.get(type)
}

export function nodeType(type: string): NodeDeclaration {
  const declaration = BY_TYPE.get(type)
  if (!declaration) throw new Error(`There is no node type "${type}".`)
  return declaration
}

/** What the user sees the node called. */
export function nodeTitle(node: PatchNode): string {
  return node.label ?? findNodeType(node.type)?.label ?? node.id
}
