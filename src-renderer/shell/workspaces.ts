import type { Component } from 'vue'

/** The default export of FOLDER/workspace.ts. The folder's name is the workspace's id. */
export interface Workspace {
  label: string
  icon: Component
  /** Its place on the rail. */
  order: number
  view: Component
}

export const WORKSPACES = Object.entries(
  import.meta.glob<Workspace>('../*/workspace.ts', { import: 'default', eager: true }),
)
  .map(([path, workspace]) => ({ ...workspace, id: path.split('/')[1] }))
  .sort((a, b) => a.order - b.order)
