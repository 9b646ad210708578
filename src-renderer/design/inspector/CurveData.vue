<script setup lang="ts">
import { computed } from 'vue'
import declaration from '../../../src-core/nodes/curve.ts'
import { axesOfCurve } from '../../../src-core/patch/curve-axes.ts'
import { curveSchema, type Curve } from '../../../src-core/patch/curve.ts'
import { updateNode } from '../../../src-core/patch/edits.ts'
import type { PatchNode } from '../../../src-core/patch/schema.ts'
import { usePlayer } from '../../audio/player.ts'
import CurveEditor from '../../ui/CurveEditor.vue'
import { usePatch } from '../patch.ts'

const props = defineProps<{ node: PatchNode }>()

const { min, max } = declaration.params.input
const ANY = { min, max, unit: '' }

const editor = usePatch()
const player = usePlayer()
const curve = computed(
  () => curveSchema.safeParse(props.node.data).data ?? (declaration.data?.initial as Curve),
)

function change(data: Curve, gesture?: string): void {
  editor.edit((patch) => updateNode(patch, props.node.id, () => ({ data })), gesture)
}
</script>

<template>
  <CurveEditor
    label="Curve"
    :curve="curve"
    v-bind="axesOfCurve(curve)"
    :limits="{ x: ANY, y: ANY }"
    :live-x="player.liveParam(node.id, 'input')"
    @change="change"
  />
</template>
