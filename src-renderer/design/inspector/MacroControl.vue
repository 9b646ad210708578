<script setup lang="ts">
import { Settings2, Trash2, X } from '@lucide/vue'
import { computed, ref } from 'vue'
import { nodeTitle } from '../../../src-core/nodes/catalogue.ts'
import { findNode } from '../../../src-core/patch/edits.ts'
import {
  MOST_OCTAVES,
  paramOf,
  removeMacro,
  toggleMacroTarget,
  updateMacro,
} from '../../../src-core/patch/macros.ts'
import { MAX_NAME_LENGTH, type Knob, type Macro } from '../../../src-core/patch/schema.ts'
import UiButton from '../../ui/UiButton.vue'
import UiNumber from '../../ui/UiNumber.vue'
import UiSlider from '../../ui/UiSlider.vue'
import UiText from '../../ui/UiText.vue'
import { usePatch } from '../patch.ts'
import KnobChooser from './KnobChooser.vue'

const RANGE = { min: -100, max: 100, unit: '%' }

const props = defineProps<{ macro: Macro }>()

const editor = usePatch()
const isOpen = ref(props.macro.targets.length === 0)

const rows = computed(() =>
  props.macro.targets.map((target) => {
    const node = findNode(editor.patch, target.node)
    const param = paramOf(node, target.param)
    const inOctaves = target.scaling === 'octaves'
    const [title, name] = [node ? nodeTitle(node) : target.node, param?.label ?? target.param]
    return {
      target,
      title,
      name,
      label: `${title}: ${name}`,
      unit: inOctaves ? 'oct' : (param?.unit ?? ''),
      limit: inOctaves ? MOST_OCTAVES : Math.min(1e9, param ? param.max - param.min : 0),
      isWired: editor.patch.wires.some(
        ({ to }) => to.node === target.node && to.port === target.param,
      ),
    }
  }),
)

function update(change: Partial<Macro>, gesture?: string): void {
  editor.edit((patch) => updateMacro(patch, props.macro.id, () => change), gesture)
}

function rename(text: string): void {
  if (text.trim()) update({ label: text.trim() })
}

function setAmount(index: number, amount: number): void {
  const { targets } = props.macro
  update({ targets: targets.with(index, { ...targets[index], amount }) })
}

function toggle(knob: Knob): void {
  editor.edit((patch) => toggleMacroTarget(patch, props.macro.id, knob))
}
</script>

<template>
  <div role="group" :aria-label="`Macro ${macro.label}`">
    <UiSlider
      :label="macro.label"
      :value="macro.valuePct"
      :range="RANGE"
      :initial="0"
      @change="(valuePct, gesture) => update({ valuePct }, gesture)"
    >
      <UiButton
        class="open"
        :label="`Set up ${macro.label}`"
        :icon="Settings2"
        icon-only
        :pressed="isOpen"
        @click="isOpen = !isOpen"
      />
    </UiSlider>
    <div v-if="isOpen" class="setup">
      <div class="row">
        <UiText
          class="spacer"
          aria-label="Macro name"
          :value="macro.label"
          :maxlength="MAX_NAME_LENGTH"
          @change="rename"
        />
        <UiButton
          label="Remove the macro"
          :icon="Trash2"
          icon-only
          @click="editor.edit((patch) => removeMacro(patch, macro.id))"
        />
      </div>
      <p class="dim">
        {{ rows.length > 0 ? 'At 100 % it adds:' : 'Choose the parameters that it moves.' }}
      </p>
      <div
        v-for="({ target, title, name, label, unit, limit, isWired }, index) in rows"
        :key="index"
        class="row"
      >
        <component
          :is="isWired ? 's' : 'span'"
          class="spacer target"
          :title="isWired ? 'A wire sets this parameter, so the macro does not move it.' : label"
        >
          <span class="truncate">{{ title }}</span><span>: {{ name }}</span>
        </component>
        <UiNumber
          :label="`${label} amount`"
          :value="target.amount"
          :unit="unit"
          :min="-limit"
          :max="limit"
          @change="setAmount(index, $event)"
        />
        <UiButton :label="`Free ${label}`" :icon="X" icon-only @click="toggle(target)" />
      </div>
      <KnobChooser
        label="Add a parameter"
        :nodes="editor.patch.nodes"
        :taken="macro.targets"
        @choose="toggle"
      />
    </div>
  </div>
</template>

<style scoped>
.head .open {
  width: 22px;
  height: 22px;
}
.setup {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 4px;
  margin-top: 4px;
  padding-left: 10px;
  border-left: 2px solid var(--line);
  font-size: 12px;
}
.target {
  display: flex;
  min-width: 0;
  overflow: hidden;
  white-space: nowrap;
}
.row {
  display: flex;
  align-items: center;
  gap: 2px;
}
</style>
