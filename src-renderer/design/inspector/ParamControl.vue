<script setup lang="ts">
import { computed, ref } from 'vue'
import { nodeType } from '../../../src-core/nodes/catalogue.ts'
import type { ParamDeclaration } from '../../../src-core/nodes/declaration.ts'
import {
  axesOfFollow,
  followAnother,
  isPassThrough,
  newFollow,
} from '../../../src-core/patch/curve-axes.ts'
import { evaluateCurve, type Curve } from '../../../src-core/patch/curve.ts'
import { connect, disconnect, setFollow, setParam } from '../../../src-core/patch/edits.ts'
import {
  endKey,
  wireKey,
  type Follow,
  type Patch,
  type PatchNode,
} from '../../../src-core/patch/schema.ts'
import { SIGNALS, type SignalName } from '../../../src-core/vehicle/signals.ts'
import { usePlayer } from '../../audio/player.ts'
import WindowSlot from '../../shell/WindowSlot.vue'
import CurveEditor from '../../ui/CurveEditor.vue'
import UiButton from '../../ui/UiButton.vue'
import ParamSlider from '../ParamSlider.vue'
import { usePatch } from '../patch.ts'
import ParamMacros from './ParamMacros.vue'
import ParamSource from './ParamSource.vue'
import { FIXED, sourcesFor } from './wire-sources.ts'

const props = defineProps<{ node: PatchNode; name: string; param: ParamDeclaration }>()

const editor = usePatch()
const player = usePlayer()

const end = computed(() => ({ node: props.node.id, port: props.name }))
const sources = computed(() => sourcesFor(editor.patch, end.value))
const wire = computed(() => editor.patch.wires.find(({ to }) => endKey(to) === endKey(end.value)))
const follow = computed<Follow | undefined>(() =>
  wire.value ? undefined : props.node.follows[props.name],
)
const isCurveAsked = ref(false)
const fixed = computed(() => props.node.params[props.name] ?? props.param.initial)
const alternatives = computed(() =>
  Object.entries(nodeType(props.node.type).params)
    .filter(([, { isAlternative }]) => isAlternative && props.param.isAlternative)
    .map(([name, { initial }]) => props.node.params[name] ?? initial),
)
const source = computed(() =>
  wire.value ? endKey(wire.value.from) : (follow.value?.signal ?? FIXED),
)
const caption = computed(() =>
  follow.value
    ? SIGNALS[follow.value.signal].label
    : sources.value.find(({ key }) => key === source.value)?.label,
)

const shown = computed(() => {
  if (follow.value) return evaluateCurve(follow.value, player.liveSignal(follow.value.signal) ?? 0)
  return (wire.value && player.liveParam(props.node.id, props.name)) ?? fixed.value
})

function withSource(patch: Patch, choice: string): Patch {
  const from = sources.value.find(({ key }) => key === choice)?.from
  if (from) return connect(patch, { from, to: end.value })
  const unwired = wire.value ? disconnect(patch, [wireKey(wire.value)]) : patch
  if (choice === FIXED) return setFollow(unwired, props.node.id, props.name, undefined)
  const signal = choice as SignalName
  const next = follow.value
    ? followAnother(follow.value, signal)
    : newFollow(signal, props.param, fixed.value)
  return setFollow(unwired, props.node.id, props.name, next)
}

function choose(choice: string): void {
  editor.edit((patch) => withSource(patch, choice))
}

function reshape(signal: SignalName, curve: Curve, gesture?: string): void {
  editor.edit((patch) => setFollow(patch, props.node.id, props.name, { ...curve, signal }), gesture)
}
</script>

<template>
  <div class="param">
    <ParamSlider
      :title="param.help"
      :label="
        caption && caption !== param.label
          ? `${param.label} ← ${caption}`
          : node.linked?.includes(name)
            ? `${param.label} (linked)`
            : param.label
      "
      :value="shown"
      :param="param"
      :beside="alternatives"
      :driven="source !== FIXED"
      @change="
        (value, gesture) => editor.edit((patch) => setParam(patch, node.id, name, value), gesture)
      "
    >
      <WindowSlot v-if="source === FIXED" name="param" :node="node" :param-name="name" />
      <ParamSource :label="param.label" :source="source" :wires="sources" @choose="choose" />
    </ParamSlider>
    <ParamMacros v-if="!wire" :knob="{ node: node.id, param: name }" :unit="param.unit" />
    <UiButton
      v-if="follow && isPassThrough(follow) && !isCurveAsked"
      class="ask"
      label="Shape with a curve"
      :title="`${param.label} takes the signal as it is.`"
      @click="isCurveAsked = true"
    />
    <CurveEditor
      v-else-if="follow"
      :label="param.label"
      :curve="follow"
      v-bind="axesOfFollow(follow, param)"
      :limits="{ x: SIGNALS[follow.signal], y: param }"
      :live-x="player.liveSignal(follow.signal)"
      @change="(curve, gesture) => follow && reshape(follow.signal, curve, gesture)"
    />
  </div>
</template>

<style scoped>
.param .ask {
  height: 22px;
  margin-bottom: 4px;
  color: var(--dim);
  font-size: 11px;
  font-weight: 400;
}
</style>
