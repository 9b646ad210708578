<script setup lang="ts">
import { KeyboardMusic } from '@lucide/vue'
import { computed } from 'vue'
import type { MidiTarget } from '../../../src-core/vehicle/control-settings.ts'
import { useMidi } from '../midi.ts'

const props = defineProps<{
  target: MidiTarget
  label: string
  /** A full button, where there is room for one. */ isLarge?: boolean
}>()

const midi = useMidi()
const binding = computed(() => midi.bindingOf(props.target))
const isLearning = computed(() => midi.isLearning(props.target))
</script>

<template>
  <button
    type="button"
    :class="{ bound: binding, large: isLarge }"
    :aria-label="`MIDI learn: ${label}`"
    :aria-pressed="isLearning"
    :title="isLearning ? 'Move a fader, or click again for none' : 'MIDI learn'"
    @click="midi.toggleLearning(target)"
  >
    <template v-if="isLearning">Move…</template>
    <template v-else-if="binding">CC {{ binding.controller }}</template>
    <template v-else-if="isLarge">Learn</template>
    <KeyboardMusic v-else :size="13" />
  </button>
</template>

<style scoped>
button {
  display: grid;
  flex: none;
  place-items: center;
  min-width: 22px;
  height: 22px;
  padding: 0 3px;
  border-radius: 5px;
  color: var(--dim);
  font-size: 11px;
  white-space: nowrap;
}
.large {
  width: 64px;
  background: var(--raised);
  color: var(--text);
  font-size: 12px;
}
button:hover {
  background: var(--line-strong);
}
.bound {
  color: var(--control);
}
button[aria-pressed='true'] {
  background: var(--accent-wash);
  color: var(--accent);
}
</style>
