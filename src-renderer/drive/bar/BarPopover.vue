<script setup lang="ts">
import { ref, useId, type Component } from 'vue'
import UiButton from '../../ui/UiButton.vue'

defineProps<{ label: string; icon: Component }>()

const id = useId()
const isOpen = ref(false)
const leftPx = ref(0)

function place({ currentTarget }: MouseEvent): void {
  leftPx.value = (currentTarget as HTMLElement).getBoundingClientRect().left
}

/** The Escape that closes it is not for the workspace, which would drop its selection. */
function keepEscape(event: KeyboardEvent): void {
  if (isOpen.value) event.stopPropagation()
}
</script>

<template>
  <UiButton
    :label="label"
    :icon="icon"
    icon-only
    :popovertarget="id"
    @click="place"
    @keydown.esc="keepEscape"
  />
  <section
    :id="id"
    popover
    :aria-label="label"
    :style="{ left: `min(${leftPx - 130}px, 100vw - 312px)` }"
    @keydown.esc="keepEscape"
    @beforetoggle="isOpen = ($event as ToggleEvent).newState === 'open'"
  >
    <template v-if="isOpen">
      <h2>{{ label }}</h2>
      <slot />
    </template>
  </section>
</template>

<style scoped>
section:popover-open {
  display: grid;
  inset: auto auto 98px;
  gap: 8px;
  width: 300px;
  max-height: calc(100vh - 116px);
  margin: 0;
  padding: 14px;
  border: 1px solid var(--line-strong);
  border-radius: 10px;
  background: var(--panel);
  box-shadow: 0 8px 30px rgb(0 0 0 / 50%);
  color: inherit;
}
section :deep(.row) {
  display: flex;
  align-items: center;
  justify-content: space-between;
  gap: 8px;
}
</style>
