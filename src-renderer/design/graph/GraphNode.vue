<script setup lang="ts">
import { Handle, Position, useVueFlow } from '@vue-flow/core'
import { computed, watch } from 'vue'
import { findNodeType, nodeTitle } from '../../../src-core/nodes/catalogue.ts'
import { SIGNALS } from '../../../src-core/vehicle/signals.ts'
import type { NodeView } from './flow-model.ts'

const props = defineProps<{ view: NodeView; selected: boolean }>()

const { updateNodeInternals } = useVueFlow()
const type = computed(() => findNodeType(props.view.node.type))

/** Its first choice, such as a wave, or its type where a label hides that. */
const kind = computed(() => {
  const { label, options } = props.view.node
  const [name, option] = Object.entries(type.value?.options ?? {}).at(0) ?? []
  return (
    (name && !type.value?.audio && option?.choices[options[name]]) || (label && type.value?.label)
  )
})

const followed = computed(() => [
  ...new Set(Object.values(props.view.node.follows).map(({ signal }) => SIGNALS[signal].label)),
])

watch(
  () => props.view.inputs.map(({ port }) => port).join(),
  () => updateNodeInternals([props.view.node.id]),
  { flush: 'post' },
)
</script>

<template>
  <div class="node" :class="{ selected, broken: view.problem }">
    <div class="title">
      <span class="name truncate">{{ nodeTitle(view.node) }}</span>
      <span class="kind dim">{{ kind }}</span>
    </div>
    <div class="ports">
      <div>
        <div v-for="{ port, label, kind: portKind } in view.inputs" :key="port" class="port">
          <Handle :id="port" type="target" :position="Position.Left" :class="portKind" />
          {{ label }}
        </div>
      </div>
      <div>
        <div
          v-for="{ port, label, kind: portKind } in view.outputs"
          :key="port"
          class="port output"
        >
          {{ label }}
          <Handle :id="port" type="source" :position="Position.Right" :class="portKind" />
        </div>
      </div>
    </div>
    <p v-if="followed.length > 0" class="follows truncate">Follows {{ followed.join(', ') }}</p>
    <p v-if="view.problem" class="problem">{{ view.problem }}</p>
  </div>
</template>

<style scoped>
.node {
  width: 180px;
  padding-bottom: 5px;
  border: 1px solid var(--line-strong);
  border-radius: 8px;
  background: var(--panel);
  font-size: 12px;
}
.selected {
  border-color: var(--accent);
  box-shadow: 0 0 0 1px var(--accent);
}
.broken {
  border-color: var(--bad);
}
.title {
  display: flex;
  align-items: baseline;
  justify-content: space-between;
  gap: 6px;
  margin-bottom: 4px;
  padding: 5px 10px;
  border-radius: 7px 7px 0 0;
  background: var(--raised);
}
.name {
  font-size: 13px;
  font-weight: 600;
}
.kind {
  font-size: 11px;
  white-space: nowrap;
}
.ports {
  display: flex;
  justify-content: space-between;
  color: var(--dim);
}
.port {
  position: relative;
  padding: 2px 11px;
}
.output {
  text-align: right;
}
.follows,
.problem {
  padding: 1px 10px;
  font-size: 11px;
}
.follows {
  color: var(--control);
}
.problem {
  color: var(--bad);
  overflow-wrap: anywhere;
}
</style>
