<script setup lang="ts">
import { computed } from 'vue'
import { findNodeType, nodeTitle } from '../../../src-core/nodes/catalogue.ts'
import { setOption, updateNode } from '../../../src-core/patch/edits.ts'
import type { PatchNode } from '../../../src-core/patch/schema.ts'
import { usePlayer } from '../../audio/player.ts'
import UiSelect from '../../ui/UiSelect.vue'
import { usePatch } from '../patch.ts'
import { dataEditorsOf } from './data-editors.ts'
import InputWires from './InputWires.vue'
import InspectorTitle from './InspectorTitle.vue'
import NodeRecording from './NodeRecording.vue'
import ParamControl from './ParamControl.vue'

const props = defineProps<{ node: PatchNode }>()

const editor = usePatch()
const player = usePlayer()
const type = computed(() => findNodeType(props.node.type))
const problem = computed(() =>
  player.program.problems.find(({ nodeId }) => nodeId === props.node.id),
)

const choiceOf = (option: string): string =>
  props.node.options[option] ?? Object.keys(type.value?.options[option].choices ?? {})[0]

/** One that has no effect is left out, unless it has a wire to take off. */
const params = computed(() =>
  Object.entries(type.value?.params ?? {}).filter(
    ([name, { usedWith }]) =>
      !usedWith ||
      usedWith.choices.includes(choiceOf(usedWith.option)) ||
      editor.patch.wires.some(({ to }) => to.node === props.node.id && to.port === name),
  ),
)

function rename(label: string | undefined): void {
  editor.edit((patch) => updateNode(patch, props.node.id, () => ({ label })))
}
</script>

<template>
  <InspectorTitle what="Node" :name="nodeTitle(node)" @rename="rename" />
  <section>
    <p v-if="problem" class="problem">{{ problem.message }}</p>
    <p class="help dim">{{ type?.help }}</p>
    <NodeRecording v-if="type?.audio" :node="node" />
    <UiSelect
      v-for="(option, name) in type?.options"
      :key="name"
      :label="option.label"
      :title="option.help"
      :choices="option.choices"
      :model-value="choiceOf(name)"
      @update:model-value="editor.edit((patch) => setOption(patch, node.id, name, $event))"
    />
    <component
      :is="view"
      v-for="(view, index) in dataEditorsOf(node.type)"
      :key="index"
      :node="node"
    />
  </section>
  <section v-if="params.length > 0">
    <template v-for="[name, param] in params" :key="name">
      <InputWires
        v-if="param.socket === 'notes'"
        :label="param.label"
        :title="param.help"
        :end="{ node: node.id, port: name }"
      />
      <ParamControl v-else :node="node" :name="name" :param="param" />
    </template>
  </section>
  <section v-if="type && Object.keys(type.inputs).length > 0">
    <h2>Inputs</h2>
    <InputWires
      v-for="({ label }, port) in type.inputs"
      :key="port"
      :label="label"
      :end="{ node: node.id, port }"
    />
  </section>
</template>

<style scoped>
.help {
  font-size: 12px;
}
.problem {
  color: var(--bad);
}
</style>
