<script setup lang="ts">
import { clamp } from '../../src-core/quantity.ts'

/** `share` is 1 at the limit. */
defineProps<{ label: string; text: string; share: number }>()
</script>

<template>
  <div class="usage" :class="{ over: share > 1 }">
    <span class="dim">{{ label }}</span>
    <span class="text truncate">{{ text }}</span>
    <div
      role="meter"
      :aria-label="label"
      :aria-valuenow="Math.round(100 * clamp(share, 0, 1))"
      :aria-valuetext="text"
      :style="{ '--at': `${100 * clamp(share, 0, 1)}%` }"
    />
  </div>
</template>

<style scoped>
.usage {
  --fill: var(--control);
  display: grid;
  grid-template-columns: auto minmax(0, 1fr);
  gap: 4px 8px;
}
.over {
  --fill: var(--bad);
  color: var(--bad);
}
.text {
  text-align: right;
}
[role='meter'] {
  grid-column: span 2;
  height: 4px;
  border-radius: 2px;
  background: linear-gradient(to right, var(--fill) var(--at), var(--line-strong) var(--at));
}
</style>
