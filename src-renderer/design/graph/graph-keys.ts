import type { VueFlowStore } from '@vue-flow/core'
import { onScopeDispose } from 'vue'
import { UserError } from '../../../src-core/errors.ts'
import { groupItem, moveItems, shifted, type Box } from '../../../src-core/patch/items.ts'
import { neighbourOf, type Direction } from '../../../src-core/patch/placement.ts'
import { currentWorkspace } from '../../shell/navigation.ts'
import { useShortcut } from '../../shell/shortcuts.ts'
import { isEnabled, SELECTION_TOPIC, type Command } from '../commands.ts'
import { usePatch } from '../patch.ts'
import { useView } from '../view.ts'

const NUDGE_PX = 10
const EDGE_MARGIN_PX = 40
const DIRECTIONS: Record<string, Direction> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
}

/** Pans just enough to bring an item into view. */
export function reveal(flow: VueFlowStore, box: Box): void {
  const { x, y, zoom } = flow.viewport.value
  const shortfall = (start: number, size: number, room: number): number =>
    Math.max(EDGE_MARGIN_PX - start, Math.min(0, room - EDGE_MARGIN_PX - start - size))
  const { width, height } = flow.dimensions.value
  flow.panBy({
    x: shortfall(x + box.x * zoom, box.width * zoom, width),
    y: shortfall(y + box.y * zoom, box.height * zoom, height),
  })
}

function attempt(command: Command): unknown {
  const refusal = command.refusal?.()
  if (refusal) throw new UserError(refusal)
  return isEnabled(command) && command.run()
}

/** Binds the commands' keys, and those that walk the graph and move its items. */
export function useGraphKeys(flow: VueFlowStore, commands: readonly Command[]): void {
  const [editor, view] = [usePatch(), useView()]
  const bind = (keys: readonly string[], label: string, press: () => unknown): void =>
    useShortcut({ keys, label, workspace: 'design', topic: SELECTION_TOPIC, press })
  /** The node whose wires are being stepped through. */
  let hub: string | undefined

  function nudge([x, y]: Direction): void {
    const places = shifted(view.selectedBoxes, { x: x * NUDGE_PX, y: y * NUDGE_PX })
    editor.edit((patch) => moveItems(patch, places), `nudge ${editor.selectedIds.join()}`)
  }

  function walk(direction: Direction, extend: boolean): void {
    const from = view.boxes.find(({ id }) => id === (editor.selectedIds.at(-1) ?? hub))
    const next = from ? neighbourOf(view.boxes, from, direction) : view.boxes.at(0)
    if (!next) return
    view.select([...(extend ? editor.selectedIds.filter((id) => id !== next.id) : []), next.id])
    flow.vueFlowRef.value
      ?.querySelector<HTMLElement>(`[data-id="${next.id}"]`)
      ?.focus({ preventScroll: true })
    reveal(flow, next)
  }

  function nextWire(): void {
    hub = editor.selectedIds.at(0) ?? hub
    const wires = flow.edges.value.filter(({ source, target }) => source === hub || target === hub)
    const next = wires.at((wires.findIndex(({ selected }) => selected) + 1) % wires.length)
    if (next) view.select([], [next.id])
  }

  /** It leaves the event alone, since Escape closes other things too. */
  function stepBack({ key, target, defaultPrevented }: KeyboardEvent): void {
    if (key !== 'Escape' || defaultPrevented || currentWorkspace.value !== 'design') return
    if ((target as Element).closest('input, textarea, select, dialog, [role=dialog]')) return
    const { groupId } = view
    if (editor.selectedIds.length + view.selectedWireKeys.length > 0) return view.select([])
    view.open(undefined)
    if (groupId) view.select([groupItem(groupId)])
  }

  for (const command of commands) {
    const { keys, label, isShownOnly } = command
    const topic = command.isEnabled && SELECTION_TOPIC
    if (keys && !isShownOnly)
      useShortcut({ keys, label, workspace: 'design', topic, press: () => attempt(command) })
  }
  for (const [key, direction] of Object.entries(DIRECTIONS)) {
    bind([`Alt+${key}`], 'Select the next node', () => walk(direction, false))
    bind([`Alt+Shift+${key}`], 'Extend the selection', () => walk(direction, true))
    bind([`Shift+${key}`], 'Move the selection', () => nudge(direction))
  }
  bind(['W'], 'Select the node’s next wire', nextWire)
  window.addEventListener('keydown', stepBack)
  onScopeDispose(() => window.removeEventListener('keydown', stepBack))
}
