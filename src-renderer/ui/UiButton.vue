<script setup lang="ts">
import type { Component } from 'vue'

withDefaults(
  defineProps<{
    label: string
    icon?: Component
    /** The label becomes a tooltip. */
    iconOnly?: boolean
    primary?: boolean
    /** Makes it a toggle. */
    pressed?: boolean
  }>(),
  { pressed: undefined },
)
</script>

<template>
  <button
    type="button"
    class="button"
    :class="{ primary, bare: iconOnly }"
    :aria-label="iconOnly ? label : undefined"
    :title="iconOnly ? label : undefined"
    :aria-pressed="pressed"
  >
    <component :is="icon" v-if="icon" :size="15" />
    <template v-if="!iconOnly">{{ label }}</template>
  </button>
</template>

<style scoped>
.button {
  display: inline-flex;
  flex: none;
  align-items: center;
  justify-content: center;
  gap: 6px;
  height: 28px;
  padding: 0 11px;
  border-radius: 6px;
  background: var(--raised);
  font-weight: 500;
  white-space: nowrap;
}
.bare {
  width: 28px;
  padding: 0;
  background: none;
  color: var(--dim);
}
.button:hover:enabled {
  background: var(--line-strong);
  color: var(--text);
}
.button[aria-pressed='true'],
.button[aria-pressed='true']:hover:enabled {
  background: var(--accent-wash);
  color: var(--accent);
}
.primary,
.button.primary:hover:enabled {
  background: var(--accent);
  color: var(--well);
  font-weight: 600;
}
.primary:hover:enabled {
  filter: brightness(1.1);
}
.primary:focus-visible {
  outline-color: var(--text);
}
</style>
