import { usePatch } from '../design/patch.ts'
import { currentWorkspace } from '../shell/navigation.ts'

export function showNode(id: string): void {
  usePatch().selectedIds = [id]
  currentWorkspace.value = 'design'
}
