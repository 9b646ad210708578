<script setup lang="ts">
import { Maximize } from '@lucide/vue'
import { Background } from '@vue-flow/background'
import {
  ConnectionMode,
  useVueFlow,
  VueFlow,
  type Connection,
  type NodeDragEvent,
} from '@vue-flow/core'
import { computed, nextTick, watch } from 'vue'
import {
  addNode,
  connect,
  createNode,
  disconnect,
  moveNodes,
  removeNodes,
  unusedNodeId,
} from '../../../src-core/patch/edits.ts'
import { freePlace, type Place } from '../../../src-core/patch/placement.ts'
import { usePlayer } from '../../audio/player.ts'
import { useShortcut } from '../../shell/shortcuts.ts'
import UiButton from '../../ui/UiButton.vue'
import { usePatch } from '../patch.ts'
import { flowEdges, flowNodes, NODE_DRAG_TYPE, wireOf } from './flow-model.ts'
import './graph.css'
import GraphNode from './GraphNode.vue'

const GRAB_OFFSET = { x: 90, y: 16 }

const editor = usePatch()
const player = usePlayer()
const flow = useVueFlow()

const nodes = computed(() => flowNodes(editor.patch, player.program.problems))
const edges = computed(() => flowEdges(editor.patch))
let needsFit = true

function fit(): Promise<boolean> {
  return flow.fitView({ padding: 0.12, maxZoom: 1.1 })
}

/** A new patch is fitted once its nodes have been measured in a visible pane. */
async function fitIfNeeded(): Promise<void> {
  await nextTick()
  const isMeasured = flow.getNodes.value.every(({ dimensions }) => dimensions.width > 0)
  if (needsFit && isMeasured && flow.vueFlowRef.value?.isConnected) needsFit = !(await fit())
}

function select(id: string): void {
  const node = flow.findNode(id)
  if (node && !node.selected) flow.addSelectedNodes([node])
}

async function addAt(type: string, place: Place): Promise<void> {
  const id = unusedNodeId(editor.patch, type)
  editor.edit((patch) => addNode(patch, createNode(type, id, place)))
  await nextTick()
  select(id)
}

function placeUnder(x: number, y: number): Place {
  const point = flow.screenToFlowCoordinate({ x, y })
  return { x: Math.round(point.x - GRAB_OFFSET.x), y: Math.round(point.y - GRAB_OFFSET.y) }
}

function addInView(type: string): Promise<void> {
  const { x, y, width, height } = flow.vueFlowRef.value?.getBoundingClientRect() ?? new DOMRect()
  return addAt(type, freePlace(editor.patch, placeUnder(x + width / 2, y + height / 5)))
}

async function drop({ dataTransfer, clientX, clientY }: DragEvent): Promise<void> {
  const type = dataTransfer?.getData(NODE_DRAG_TYPE)
  if (type) await addAt(type, placeUnder(clientX, clientY))
}

function removeSelection(): void {
  const wires = flow.getSelectedEdges.value.map(({ id }) => id)
  if (wires.length + editor.selectedIds.length > 0)
    editor.edit((patch) => removeNodes(disconnect(patch, wires), editor.selectedIds))
}

function selectFocused({ target }: FocusEvent): void {
  if (target instanceof HTMLElement && target.matches('.vue-flow__node:focus-visible'))
    select(target.dataset.id ?? '')
}

const wire = (connection: Connection): void =>
  editor.edit((patch) => connect(patch, wireOf(connection)))
const move = ({ nodes: moved }: NodeDragEvent): void =>
  editor.edit((patch) => moveNodes(patch, new Map(moved.map(({ id, position }) => [id, position]))))

watch(
  () => flow.getSelectedNodes.value.map(({ id }) => id).join(),
  (ids) => (editor.selectedIds = ids ? ids.split(',') : []),
)
watch(
  () => editor.opened,
  () => {
    needsFit = true
    flow.removeSelectedElements()
  },
)
watch(
  [() => editor.opened, () => flow.getNodes.value.map(({ dimensions }) => dimensions.width).join()],
  fitIfNeeded,
  { flush: 'post' },
)
useShortcut({
  keys: ['Delete', 'Backspace'],
  label: 'Delete the selection',
  workspace: 'design',
  press: removeSelection,
})
useShortcut({ keys: ['F'], label: 'Fit the graph in view', workspace: 'design', press: fit })

defineExpose({ addInView })
</script>

<template>
  <section
    class="editor"
    aria-label="Graph"
    @dragover.prevent
    @drop="drop"
    @focusin="selectFocused"
  >
    <VueFlow
      :nodes="nodes"
      :edges="edges"
      :connection-mode="ConnectionMode.Strict"
      :delete-key-code="null"
      :pan-activation-key-code="null"
      :min-zoom="0.15"
      :node-drag-threshold="2"
      disable-keyboard-a11y
      @connect="wire"
      @node-drag-stop="move"
      @selection-drag-stop="move"
    >
      <Background :gap="20" :size="1.2" color="#2b303a" />
      <template #node-patch="{ data, selected }">
        <GraphNode :view="data" :selected="selected" />
      </template>
    </VueFlow>
    <p v-if="editor.patch.wires.length === 0" class="hint dim">
      Add a source from the palette, then drag from its socket to the Output.
    </p>
    <UiButton class="fit" label="Fit the graph in view" :icon="Maximize" icon-only @click="fit" />
  </section>
</template>

<style scoped>
.editor {
  position: relative;
}
.hint {
  position: absolute;
  top: 16px;
  width: 100%;
  text-align: center;
  pointer-events: none;
}
.fit {
  position: absolute;
  z-index: 5;
  right: 8px;
  bottom: 8px;
}
</style>
