<script setup lang="ts">
import { Handle, Position, useVueFlow } from '@vue-flow/core'
import { computed, watch } from 'vue'
import { GROUP_WIDTH, NODE_WIDTH } from '../../../src-core/patch/items.ts'
import { SIDES } from '../../../src-core/patch/sockets.ts'
import { useListening } from '../../audio/listening.ts'
import KnobSlider from '../KnobSlider.vue'
import type { NodeView } from './flow-model.ts'

const props = defineProps<{ item: string; view: NodeView }>()

const { updateNodeInternals } = useVueFlow()
const listening = useListening()
const isSolo = computed(() => props.view.nodeIds.some((id) => listening.soloIds.includes(id)))
const kind = computed(() => (props.view.isBypassed ? 'Bypassed' : (props.view.kind ?? '')))

// The browser works through every clipped or positioned box in every frame of a drag, so only
// text that may overflow is clipped.
const SURELY_FITS = 19
const isTitleLong = computed(
  () => props.view.title.length + Math.max(4, kind.value.length) > SURELY_FITS,
)
const arePortsLong = computed(() => {
  const [to, from] = SIDES.map((side) =>
    Math.max(0, ...props.view.sockets[side].map(({ label }) => label.length)),
  )
  return to + from > SURELY_FITS
})
const follows = computed(() => props.view.follows.join(', '))
const knobsShareNode = computed(() => {
  const { knobs } = props.view
  return knobs.length > 1 && knobs.every(({ node }) => node === knobs[0].node)
})

watch(
  () => SIDES.map((side) => props.view.sockets[side].map(({ handle }) => handle)).join(' '),
  () => updateNodeInternals([props.item]),
  { flush: 'post' },
)
</script>

<template>
  <div
    class="node"
    :class="{ broken: view.problem, bypassed: view.isBypassed }"
    :data-family="view.family"
    :style="{ width: `${view.family === 'Group' ? GROUP_WIDTH : NODE_WIDTH}px` }"
  >
    <div class="title">
      <span class="name" :class="{ truncate: isTitleLong }">{{ view.title }}</span>
      <span v-if="isSolo" class="solo">Solo</span>
      <span v-else class="kind dim" :class="{ truncate: isTitleLong }">{{ kind }}</span>
    </div>
    <div class="ports">
      <div v-for="side in SIDES" :key="side" :class="side">
        <div
          v-for="socket in view.sockets[side]"
          :key="socket.handle"
          class="port"
          :class="{ leaving: socket.beyond }"
        >
          <Handle
            :id="socket.handle"
            :type="side === 'to' ? 'target' : 'source'"
            :position="side === 'to' ? Position.Left : Position.Right"
            :data-kind="socket.kind"
          />
          <span :class="{ truncate: arePortsLong }">{{ socket.label }}</span>
          <span v-if="socket.beyond" class="beyond truncate">{{
            side === 'to' ? `${socket.beyond} →` : `→ ${socket.beyond}`
          }}</span>
        </div>
      </div>
    </div>
    <KnobSlider
      v-for="knob in view.knobs"
      :key="`${knob.node}:${knob.param}`"
      class="knob nodrag"
      :knob="knob"
      :omits-node="knobsShareNode"
    />
    <p v-if="follows" class="follows" :class="{ truncate: follows.length > SURELY_FITS }">
      Follows {{ follows }}
    </p>
    <p v-if="view.problem" class="problem">{{ view.problem }}</p>
  </div>
</template>

<style scoped>
.node {
  padding-bottom: 5px;
  border: 1px solid var(--line-strong);
  border-radius: 8px;
  background: var(--panel);
  font-size: 12px;
  white-space: nowrap;
}
.selected > .node {
  border-color: var(--accent);
  outline: 1px solid var(--accent);
}
.node.broken {
  border-color: var(--bad);
  box-shadow: 0 0 0 1px var(--bad);
}
.bypassed {
  border: 1px dashed var(--dim);
  background: var(--ground);
}
.title {
  display: flex;
  align-items: baseline;
  justify-content: space-between;
  gap: 6px;
  height: 28px;
  margin-bottom: 4px;
  padding: 5px 10px;
  border-radius: 7px 7px 0 0;
  background: var(--raised);
}
[data-family='Sources'] .title {
  background: #33291b;
}
[data-family='Control'] .title {
  background: #1d2a39;
}
[data-family='Group'] .title {
  background: #1c3028;
}
.node.bypassed .title {
  background: none;
  color: var(--dim);
}
.name {
  flex: none;
  max-width: 100%;
  font-size: 13px;
  font-weight: 600;
}
.bypassed .name {
  text-decoration: line-through;
}
.kind {
  font-size: 11px;
}
/* A kind that does not fit wraps out of sight, rather than showing half a word. */
.title:has(.kind.truncate) {
  flex-wrap: wrap;
  overflow: hidden;
}
.name:has(+ .solo) {
  flex: initial;
}
.solo {
  padding: 0 6px;
  border-radius: 4px;
  background: var(--accent);
  color: var(--well);
  font-size: 11px;
  font-weight: 600;
}
.ports {
  display: flex;
  justify-content: space-between;
  color: var(--dim);
}
.ports > div {
  min-width: 0;
}
.port {
  display: flex;
  align-items: center;
  height: 21px;
}
.from .port {
  flex-direction: row-reverse;
}
.leaving {
  position: relative;
}
.beyond {
  position: absolute;
  top: 2px;
  max-width: 120px;
  font-size: 11px;
  pointer-events: none;
}
.to .beyond {
  right: calc(100% + 10px);
}
.from .beyond {
  left: calc(100% + 10px);
}
.small .title {
  padding: 2px 6px;
}
.small .name {
  overflow: hidden;
  font-size: 19px;
  font-weight: 500;
  line-height: 24px;
  text-overflow: ellipsis;
}
.small .kind {
  display: none;
}
.far :is(.port span, .follows) {
  visibility: hidden;
}
.knob {
  height: 40px;
  padding: 0 10px;
}
.follows,
.problem {
  padding: 1px 10px;
  font-size: 11px;
}
.follows {
  height: 18px;
  color: var(--control);
}
.problem {
  color: var(--bad);
  overflow-wrap: anywhere;
  white-space: normal;
}
</style>
