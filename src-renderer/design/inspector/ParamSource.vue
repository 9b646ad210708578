<script setup lang="ts">
// A component of its own, so that a live value does not draw the long list again.
import { Spline } from '@lucide/vue'
import { SIGNAL_NAMES, SIGNALS } from '../../../src-core/vehicle/signals.ts'
import { FIXED, type WireSource } from './wire-sources.ts'

const props = defineProps<{ label: string; source: string; wires: readonly WireSource[] }>()
const emit = defineEmits<{ choose: [source: string] }>()

function choose(event: Event): void {
  const select = event.target as HTMLSelectElement
  const choice = select.value
  select.value = props.source
  emit('choose', choice)
}
</script>

<template>
  <span
    class="source"
    :class="{ active: source !== FIXED }"
    title="Follow a signal, or take a wire"
  >
    <Spline :size="14" />
    <select :aria-label="`${label} source`" :value="source" @change="choose">
      <option :value="FIXED">Fixed value</option>
      <optgroup label="Follow">
        <option v-for="signal in SIGNAL_NAMES" :key="signal" :value="signal">
          {{ SIGNALS[signal].label }}
        </option>
      </optgroup>
      <optgroup v-if="wires.length > 0" label="Wire from">
        <option v-for="wire in wires" :key="wire.key" :value="wire.key">{{ wire.label }}</option>
      </optgroup>
    </select>
  </span>
</template>

<style scoped>
.source {
  position: relative;
  display: grid;
  flex: none;
  place-items: center;
  width: 22px;
  height: 22px;
  border-radius: 5px;
  color: var(--dim);
}
.source:hover,
.source:has(:focus-visible) {
  background: var(--line-strong);
}
.active {
  color: var(--control);
}
select {
  position: absolute;
  inset: 0;
  width: 100%;
  min-height: 0;
  opacity: 0;
  cursor: pointer;
}
</style>
