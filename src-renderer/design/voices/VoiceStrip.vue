<script setup lang="ts">
import { Headphones, PowerOff } from '@lucide/vue'
import { computed } from 'vue'
import { nodeTitle, nodeType } from '../../../src-core/nodes/catalogue.ts'
import { setBypassed } from '../../../src-core/patch/bypass.ts'
import { paramOf } from '../../../src-core/patch/macros.ts'
import type { Voice } from '../../../src-core/patch/voices.ts'
import { useListening } from '../../audio/listening.ts'
import UiButton from '../../ui/UiButton.vue'
import NodeRecording from '../inspector/NodeRecording.vue'
import KnobSlider from '../KnobSlider.vue'
import { usePatch } from '../patch.ts'
import { useView } from '../view.ts'

const KNOBS = ['window', 'levelDb', 'intervalSt', 'detuneSt']
const [WIDTH, HEIGHT] = [44, 18]
const { params } = nodeType('granular')

const props = defineProps<{ voice: Voice; number: number }>()

const editor = usePatch()
const listening = useListening()
const node = computed(() => props.voice.node)

/** The Tukey window: a raised cosine over the given share of the grain, half at each end. */
const outline = computed(() => {
  const taper = (node.value.params.window ?? params.window.initial) / 2
  return Array.from({ length: WIDTH + 1 }, (_, x) => {
    const fromEnd = Math.min(x, WIDTH - x) / WIDTH
    const gain = fromEnd === 0 ? 0 : Math.sin((Math.PI / 2) * Math.min(1, fromEnd / taper)) ** 2
    return `${x},${HEIGHT * (1 - gain)}`
  }).join(' ')
})
</script>

<template>
  <div class="voice" role="group" :aria-label="`Voice ${number}`">
    <div class="head">
      <button
        class="name truncate"
        title="Show all its settings"
        @click="useView().select([node.id])"
      >
        {{ nodeTitle(node) }}
      </button>
      <svg :width="WIDTH" :height="HEIGHT" role="img" aria-label="Grain window">
        <polyline :points="outline" />
      </svg>
      <UiButton
        :label="`Mute voice ${number}`"
        :icon="PowerOff"
        icon-only
        :pressed="node.bypassed === true"
        @click="editor.edit((patch) => setBypassed(patch, [node.id], !node.bypassed))"
      />
      <UiButton
        :label="`Solo voice ${number}`"
        :icon="Headphones"
        icon-only
        :pressed="listening.soloIds.includes(node.id)"
        @click="listening.toggleSolo([node.id])"
      />
    </div>
    <NodeRecording :node="node" />
    <KnobSlider
      v-for="param in KNOBS"
      :key="param"
      :knob="{ node: node.id, param }"
      :label="params[param].label"
    />
    <KnobSlider
      v-if="voice.filter && paramOf(voice.filter, 'cutoffHz')"
      :knob="{ node: voice.filter.id, param: 'cutoffHz' }"
      label="Filter"
    />
  </div>
</template>

<style scoped>
.voice {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  align-content: start;
  padding: 0 12px 6px;
  border-right: 1px solid var(--line);
}
.head {
  display: flex;
  align-items: center;
  gap: 2px;
}
.name {
  flex: 1;
  font-weight: 600;
  text-align: left;
}
svg {
  flex: none;
  margin-right: 6px;
  overflow: visible;
}
polyline {
  fill: var(--accent-wash);
  stroke: var(--accent);
}
</style>
