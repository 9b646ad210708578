<script setup lang="ts">
import { ConnectionMode, SelectionMode, useVueFlow, VueFlow } from '@vue-flow/core'
import { Background } from '@vue-flow/background'
import { computed, nextTick, shallowRef } from 'vue'
import { isComment } from '../../../src-core/patch/items.ts'
import type { Place } from '../../../src-core/patch/placement.ts'
import type { Wire } from '../../../src-core/patch/schema.ts'
import { useClipboard } from '../clipboard.ts'
import { COMMANDS, isEnabled, type Command } from '../commands.ts'
import { useHearing } from '../hearing.ts'
import { usePatch } from '../patch.ts'
import { useView } from '../view.ts'
import { useBoxSelection } from './box-selection.ts'
import CommandMenu from './CommandMenu.vue'
import { useFlowSync } from './flow-sync.ts'
import { reveal, useGraphKeys } from './graph-keys.ts'
import './graph.css'
import GraphComment from './GraphComment.vue'
import GraphMinimap from './GraphMinimap.vue'
import GraphNode from './GraphNode.vue'
import GraphOverlay from './GraphOverlay.vue'
import { GRAB_OFFSET, useNodeDragging } from './node-dragging.ts'
import NodeSearch from './NodeSearch.vue'
import { pointerOf, popup } from './popups.ts'
import { viewCommands } from './view-commands.ts'
import { useWireDragging } from './wire-dragging.ts'
import WireProbe from './WireProbe.vue'

const MIDDLE_BUTTON = [1]
/** Below this zoom, small text cannot be read and is not drawn. */
const FAR_ZOOM = 0.3
/** Below this one, a node’s name is drawn larger, in the room of its kind. */
const SMALL_ZOOM = 0.5
const ADDING_KEYS = ['Shift', 'Control', 'Meta']

const [editor, view, hearing] = [usePatch(), useView(), useHearing()]
const flow = useVueFlow()
const commands = viewCommands(flow)
const palette = useNodeDragging(flow)
const wireInHand = useWireDragging(flow)
const isFar = computed(() => flow.viewport.value.zoom < FAR_ZOOM)
const isSmall = computed(() => flow.viewport.value.zoom < SMALL_ZOOM)
useClipboard()
useFlowSync(flow)
useBoxSelection(flow)
useGraphKeys(flow, [...Object.values(commands), ...Object.values(COMMANDS)])

/** In the window, while it is over the graph or a menu that it opened there. */
const pointer = shallowRef<Place>()

view.landingPlace = () => {
  const pane = flow.vueFlowRef.value?.getBoundingClientRect() ?? new DOMRect()
  const { x, y } = flow.screenToFlowCoordinate(
    pointer.value ?? { x: pane.x + pane.width / 2, y: pane.y + pane.height / 4 },
  )
  return { x: Math.round(x - GRAB_OFFSET.x), y: Math.round(y - GRAB_OFFSET.y) }
}

function itemAt({ target }: Event): string | undefined {
  return (target as Element).closest<HTMLElement>('.vue-flow__node')?.dataset.id
}

/** Opens a group, types in a comment, or goes to a node's settings. */
async function enter(item: string | undefined): Promise<void> {
  if (!item) return
  view.select([item])
  if (isComment(item)) view.editedComment = item
  else if (COMMANDS.open.isEnabled()) COMMANDS.open.run()
  else
    await nextTick(() =>
      document.querySelector<HTMLElement>('[aria-label=Inspector] input')?.focus(),
    )
}

function doubleClick(event: MouseEvent): unknown {
  const target = event.target as Element
  if (target.matches('.vue-flow__pane'))
    popup.value = { kind: 'search', at: pointerOf(event), landing: { place: view.landingPlace() } }
  return target.closest('.nodrag') ? undefined : enter(itemAt(event))
}

function pressEnter(event: KeyboardEvent): unknown {
  if (!(event.target as Element).matches('.vue-flow__node')) return undefined
  event.preventDefault()
  return enter(itemAt(event))
}

/** Tab selects what it reaches, and Shift+Tab too. A menu that hands the focus back does not. */
function selectFocused(event: FocusEvent): void {
  const box = view.boxes.find(({ id }) => id === itemAt(event))
  if (
    !box ||
    (event.relatedTarget as Element | null)?.closest('dialog') ||
    !(event.target as Element).matches(':focus-visible') ||
    editor.selectedIds.includes(box.id)
  )
    return
  view.select([box.id])
  reveal(flow, box)
}

function openMenu(event: MouseEvent): void {
  if ((event.target as Element).closest('input, textarea')) return
  event.preventDefault()
  const item = itemAt(event)
  const wire = (event.target as Element).closest<SVGElement>('.vue-flow__edge')?.dataset.id
  if (wire) view.select([], [wire])
  else if (item && !editor.selectedIds.includes(item)) view.select([item])
  const {
    hear,
    bypass,
    solo,
    cut,
    copy,
    paste,
    duplicate,
    remove,
    fold,
    open,
    unfold,
    comment,
    tidy,
    selectAll,
  } = COMMANDS
  const sections: Command[][] = [
    [commands.add, comment],
    [hear, bypass, solo],
    [cut, copy, paste, duplicate, remove],
    [fold, open, unfold],
    [selectAll, tidy],
  ]
  popup.value = {
    kind: 'menu',
    at: pointerOf(event),
    label: 'Edit',
    sections: sections.map((section) => section.filter(isEnabled)),
  }
}

const isPlain = ({ shiftKey, ctrlKey, metaKey }: MouseEvent | TouchEvent): boolean =>
  !shiftKey && !ctrlKey && !metaKey

flow.onNodeClick(({ node, event }) => isPlain(event) && view.select([node.id]))
flow.onEdgeClick(({ edge, event }) => {
  const wire = edge.data as Wire
  if (isPlain(event) && hearing.canHear(wire)) hearing.hear(wire)
})
</script>

<template>
  <section class="editor" aria-label="Graph">
    <div
      class="canvas"
      :class="[wireInHand, { far: isFar, small: isSmall }]"
      @dragover="palette.dragOver"
      @dragleave="palette.dragLeave"
      @drop="palette.drop"
      @focusin="selectFocused"
      @keydown.enter="pressEnter"
      @dblclick="doubleClick"
      @contextmenu="openMenu"
      @pointermove.capture="pointer = pointerOf($event)"
      @pointerleave="popup || (pointer = undefined)"
    >
      <VueFlow
        :connection-mode="ConnectionMode.Strict"
        :connect-on-click="false"
        :delete-key-code="null"
        :pan-activation-key-code="null"
        :selection-key-code="true"
        :multi-selection-key-code="ADDING_KEYS"
        :zoom-activation-key-code="['Control', 'Meta']"
        :selection-mode="SelectionMode.Partial"
        :pan-on-drag="MIDDLE_BUTTON"
        :pan-on-scroll-speed="1"
        :zoom-on-double-click="false"
        :edges-focusable="false"
        :min-zoom="0.05"
        :node-drag-threshold="2"
        pan-on-scroll
        disable-keyboard-a11y
      >
        <Background :gap="20" :size="1.2" color="#2b303a" />
        <template #node-patch="{ id, data }"><GraphNode :item="id" :view="data" /></template>
        <template #node-comment="{ id, data }"
          ><GraphComment :item="id" :comment="data"
        /></template>
      </VueFlow>
    </div>
    <GraphOverlay :commands="commands" />
    <GraphMinimap v-if="view.showsMinimap" />
    <WireProbe />
    <NodeSearch
      v-if="popup?.kind === 'search'"
      :at="popup.at"
      :landing="popup.landing"
      @close="popup = undefined"
    />
    <CommandMenu
      v-if="popup?.kind === 'menu'"
      :at="popup.at"
      :label="popup.label"
      :sections="popup.sections"
      @close="popup = undefined"
    />
  </section>
</template>

<style scoped>
.editor {
  position: relative;
}
.canvas {
  position: absolute;
  inset: 0;
  user-select: none;
}
</style>
