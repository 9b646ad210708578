<script setup lang="ts">
import { computed } from 'vue'
import { nodeTitle } from '../../src-core/nodes/catalogue.ts'
import { findNode, setParam } from '../../src-core/patch/edits.ts'
import { paramOf } from '../../src-core/patch/macros.ts'
import type { Knob } from '../../src-core/patch/schema.ts'
import { clamp } from '../../src-core/quantity.ts'
import { usePlayer } from '../audio/player.ts'
import ParamSlider from './ParamSlider.vue'
import { usePatch } from './patch.ts'

/** A parameter's slider away from its node. */
const props = defineProps<{ knob: Knob; label?: string; omitsNode?: boolean }>()

const editor = usePatch()
const player = usePlayer()
const node = computed(() => findNode(editor.patch, props.knob.node))
const param = computed(() => paramOf(node.value, props.knob.param))
const isDriven = computed(
  () =>
    Object.hasOwn(node.value?.follows ?? {}, props.knob.param) ||
    editor.patch.wires.some(
      ({ to }) => to.node === props.knob.node && to.port === props.knob.param,
    ),
)
const value = computed(
  () =>
    (isDriven.value ? player.liveParam(props.knob.node, props.knob.param) : undefined) ??
    node.value?.params[props.knob.param],
)

function change(next: number, gesture?: string): void {
  editor.edit((patch) => setParam(patch, props.knob.node, props.knob.param, next), gesture)
}
</script>

<template>
  <ParamSlider
    v-if="node && param"
    :label="label ?? (omitsNode ? param.label : `${nodeTitle(node)}: ${param.label}`)"
    :title="
      isDriven ? 'It follows a signal or a wire. Select its node to change that.' : param.help
    "
    :value="clamp(value ?? param.initial, param.min, param.max)"
    :param="param"
    :driven="isDriven"
    @change="change"
  />
</template>
