import {
  Copy,
  CopyPlus,
  Ear,
  FolderOpen,
  Group,
  Headphones,
  Network,
  PowerOff,
  Scissors,
  ClipboardPaste,
  StickyNote,
  Trash2,
  Ungroup,
} from '@lucide/vue'
import type { Component } from 'vue'
import { setBypassed } from '../../src-core/patch/bypass.ts'
import { addComment, frameRound } from '../../src-core/patch/comments.ts'
import { disconnect } from '../../src-core/patch/edits.ts'
import { foldGroup, groupsOfItems, holdsNote, unfoldGroups } from '../../src-core/patch/groups.ts'
import { unusedId } from '../../src-core/patch/ids.ts'
import {
  boundsOf,
  commentItem,
  groupItem,
  nodesOfItems,
  removeItems,
} from '../../src-core/patch/items.ts'
import type { Group as PatchGroup, PatchNode } from '../../src-core/patch/schema.ts'
import { useListening } from '../audio/listening.ts'
import { useNotices } from '../shell/notices.ts'
import { useClipboard } from './clipboard.ts'
import { useHearing } from './hearing.ts'
import { usePatch } from './patch.ts'
import { useView } from './view.ts'

/** One thing that the editor does, for its key, its menu entry and its button alike. */
export interface Command {
  label: string
  keys?: readonly string[]
  /** The browser or the graph handles the keys, so they are only shown. */
  isShownOnly?: boolean
  icon?: Component
  isEnabled?(): boolean
  /** Why it is disabled, where the user could not guess. */
  refusal?(): string | undefined
  /** Makes it a toggle. */
  isOn?(): boolean
  run(): unknown
}

/** The heading, in the list of shortcuts, of the keys that act on what is selected. */
export const SELECTION_TOPIC = 'Selection in the graph'

const NEW_COMMENT = { width: 240, height: 60 }

function selectedNodes(): PatchNode[] {
  const editor = usePatch()
  return nodesOfItems(editor.patch, editor.selectedIds)
}

function selectedGroups(): PatchGroup[] {
  const editor = usePatch()
  return groupsOfItems(editor.patch, editor.selectedIds)
}

const selectedNodeIds = (): string[] => selectedNodes().map(({ id }) => id)
const hasItems = (): boolean => useView().selectedBoxes.length > 0
const hasNodes = (): boolean => selectedNodes().length > 0
const isOneGroup = (): boolean =>
  usePatch().selectedIds.length === 1 && selectedGroups().length === 1
const areBypassed = (): boolean => hasNodes() && selectedNodes().every((node) => node.bypassed)

function fold(): void {
  const editor = usePatch()
  const id = unusedId(editor.patch.groups, 'group')
  const merged = selectedGroups()
  const joinsVoice = merged.some((group) => holdsNote(editor.patch, group))
  editor.edit((patch) => foldGroup(patch, editor.selectedIds, id))
  useView().select([groupItem(id)])
  if (merged.length === 0) return
  const names = new Intl.ListFormat('en-GB').format(merged.map(({ label }) => `“${label}”`))
  const text = `Groups do not nest, so the nodes of ${names} are now in one group with the rest of the selection.`
  if (joinsVoice) useNotices().show('warning', `${text} They all sound once for each note.`)
  else useNotices().show('done', text)
}

function unfold(): void {
  const editor = usePatch()
  const { patch, items } = unfoldGroups(editor.patch, selectedGroups())
  editor.edit(() => patch)
  useView().select(items)
  useView().fitRequests++
}

/** Round the selection, if there is one. */
function comment(): void {
  const [editor, view] = [usePatch(), useView()]
  const id = unusedId(editor.patch.comments, 'comment')
  const { x, y, width, height } = hasNodes()
    ? frameRound(boundsOf(view.selectedBoxes), '')
    : { ...view.landingPlace(), ...NEW_COMMENT }
  editor.edit((patch) =>
    addComment(patch, { id, text: '', x, y, width, height, group: view.groupId }),
  )
  view.select([commentItem(id)])
  view.editedComment = commentItem(id)
}

/** The layout library is large, and loads when first needed. */
async function tidy(): Promise<void> {
  const { autoLayout } = await import('../../src-core/patch/layout.ts')
  const [editor, view] = [usePatch(), useView()]
  const only = view.selectedBoxes.length > 1 ? editor.selectedIds : undefined
  editor.edit((patch) => autoLayout(patch, view.groupId, only))
  if (!only) view.fitRequests++
}

export const COMMANDS = {
  cut: {
    label: 'Cut',
    keys: ['Mod+X'],
    isShownOnly: true,
    icon: Scissors,
    isEnabled: hasItems,
    run: () => useClipboard().cut(),
  },
  copy: {
    label: 'Copy',
    keys: ['Mod+C'],
    isShownOnly: true,
    icon: Copy,
    isEnabled: hasItems,
    run: () => useClipboard().copy(),
  },
  paste: {
    label: 'Paste',
    keys: ['Mod+V'],
    isShownOnly: true,
    icon: ClipboardPaste,
    isEnabled: () => useClipboard().copied !== undefined,
    run: () => useClipboard().paste(),
  },
  duplicate: {
    label: 'Duplicate',
    keys: ['Mod+D'],
    icon: CopyPlus,
    isEnabled: hasItems,
    run: () => useClipboard().duplicate(),
  },
  remove: {
    label: 'Delete the selection',
    keys: ['Delete', 'Backspace'],
    icon: Trash2,
    isEnabled: () => hasItems() || useView().selectedWires.length > 0,
    run: () =>
      usePatch().edit((patch) =>
        removeItems(disconnect(patch, useView().selectedWireKeys), usePatch().selectedIds),
      ),
  },
  selectAll: {
    label: 'Select all',
    keys: ['Mod+A'],
    run: () => useView().select(useView().boxes.map(({ id }) => id)),
  },
  bypass: {
    label: 'Bypass',
    keys: ['B'],
    icon: PowerOff,
    isEnabled: hasNodes,
    isOn: areBypassed,
    run: () => usePatch().edit((patch) => setBypassed(patch, selectedNodeIds(), !areBypassed())),
  },
  solo: {
    label: 'Solo',
    keys: ['S'],
    icon: Headphones,
    isEnabled: hasNodes,
    isOn: () => hasNodes() && selectedNodeIds().every((id) => useListening().soloIds.includes(id)),
    run: () => useListening().toggleSolo(selectedNodeIds()),
  },
  hear: {
    label: 'Hear the wire',
    keys: ['H'],
    icon: Ear,
    isEnabled: () => useView().selectedWires.length === 1,
    isOn: () => useListening().heardKey !== undefined,
    run: () =>
      useListening().heardKey ? useHearing().stop() : useHearing().hear(useView().selectedWires[0]),
  },
  fold: {
    label: 'Fold into a group',
    keys: ['Mod+G'],
    icon: Group,
    isEnabled: () => hasNodes() && !useView().group && !isOneGroup(),
    refusal: () =>
      useView().group && 'Groups do not nest. To mark a part of this one, frame it with a comment.',
    run: fold,
  },
  open: {
    label: 'Open the group',
    keys: ['Enter'],
    isShownOnly: true,
    icon: FolderOpen,
    isEnabled: () => selectedGroups().length === 1,
    run: () => useView().open(selectedGroups()[0].id),
  },
  unfold: {
    label: 'Unfold the group',
    keys: ['Mod+Shift+G'],
    icon: Ungroup,
    isEnabled: () => selectedGroups().length > 0,
    run: unfold,
  },
  comment: { label: 'Add a comment', keys: ['C'], icon: StickyNote, run: comment },
  tidy: { label: 'Lay out automatically', keys: ['L'], icon: Network, run: tidy },
} satisfies Record<string, Command>

export function isEnabled(command: Command): boolean {
  return command.isEnabled?.() ?? true
}
