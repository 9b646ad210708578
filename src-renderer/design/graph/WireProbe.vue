<script setup lang="ts">
import { useVueFlow } from '@vue-flow/core'
import { computed, onDeactivated, shallowRef, watchEffect } from 'vue'
import type { Place } from '../../../src-core/patch/placement.ts'
import { nodesById } from '../../../src-core/patch/wiring.ts'
import { useListening } from '../../audio/listening.ts'
import { usePatch } from '../patch.ts'
import { useView } from '../view.ts'
import WireTrace from '../WireTrace.vue'
import { describeWire } from './flow-model.ts'
import { pointerOf } from './popups.ts'

const [editor, view, listening] = [usePatch(), useView(), useListening()]
const flow = useVueFlow()
const hovered = shallowRef<{ key: string; at: Place }>()
const wire = computed(() => hovered.value && listening.probedWire)

flow.onEdgeMouseMove(({ edge, event }) => {
  if (event instanceof MouseEvent && event.buttons === 0)
    hovered.value = { key: edge.id, at: pointerOf(event) }
})
flow.onEdgeMouseLeave(() => void (hovered.value = undefined))
flow.onConnectStart(() => void (hovered.value = undefined))
onDeactivated(() => (hovered.value = undefined))

// A wire that is deleted under the pointer is never left.
watchEffect(() => {
  if (hovered.value && !flow.findEdge(hovered.value.key)) hovered.value = undefined
  listening.probedKey =
    hovered.value?.key ??
    (view.selectedWireKeys.length === 1 ? view.selectedWireKeys[0] : undefined)
})
</script>

<template>
  <div
    v-if="hovered && wire"
    class="probe"
    role="tooltip"
    :style="{ translate: `${hovered.at.x + 14}px ${hovered.at.y + 16}px` }"
  >
    <p class="truncate">{{ describeWire(nodesById(editor.patch), wire) }}</p>
    <WireTrace :wire="wire" />
  </div>
</template>

<style scoped>
.probe {
  position: fixed;
  z-index: 10;
  top: 0;
  left: 0;
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 4px;
  width: 220px;
  padding: 6px 8px;
  border: 1px solid var(--line-strong);
  border-radius: 8px;
  background: var(--panel);
  font-size: 12px;
  pointer-events: none;
}
</style>
