<script setup lang="ts">
import { CircleHelp } from '@lucide/vue'
import { ref } from 'vue'
import type { Place } from '../../src-core/patch/placement.ts'
import { useView } from '../design/view.ts'
import UiButton from '../ui/UiButton.vue'
import UiPopover from '../ui/UiPopover.vue'
import { openDemo } from './demo.ts'
import { useTour } from './tour.ts'

const ITEMS: Record<string, () => unknown> = {
  'Take the tour': useTour().start,
  'Open the demo recording': openDemo,
  Shortcuts: () => (useView().showsShortcuts = true),
}

const place = ref<Place>()

function show({ currentTarget }: Event): void {
  const { right, bottom } = (currentTarget as Element).getBoundingClientRect()
  place.value = { x: right + 8, y: bottom }
}

function choose(run: () => unknown): unknown {
  place.value = undefined
  return run()
}
</script>

<template>
  <UiButton label="Help" :icon="CircleHelp" icon-only @click="show" />
  <UiPopover v-if="place" label="Help" :at="place" above @close="place = undefined">
    <button v-for="(run, label) in ITEMS" :key="label" class="item" @click="choose(run)">
      {{ label }}
    </button>
  </UiPopover>
</template>

<style scoped>
.item {
  display: block;
  width: 100%;
  padding: 5px 10px;
  border-radius: 5px;
  text-align: left;
}
.item:hover {
  background: var(--raised);
}
</style>
