<script setup lang="ts">
import { currentWorkspace } from './navigation.ts'
import { useShortcut } from './shortcuts.ts'
import WindowSlot from './WindowSlot.vue'
import { WORKSPACES } from './workspaces.ts'

WORKSPACES.forEach(({ id, label }, index) =>
  useShortcut({
    keys: [`Mod+${index + 1}`],
    label: `Go to ${label}`,
    whileTyping: true,
    press: () => (currentWorkspace.value = id),
  }),
)
</script>

<template>
  <nav aria-label="Workspaces">
    <img src="../ui/logo.svg" alt="Revsmith" width="30" height="30" />
    <button
      v-for="{ id, label, icon } in WORKSPACES"
      :key="id"
      :aria-current="id === currentWorkspace ? 'page' : undefined"
      @click="currentWorkspace = id"
    >
      <component :is="icon" :size="20" :stroke-width="1.6" />
      {{ label }}
    </button>
    <span class="spacer" />
    <WindowSlot name="rail" />
  </nav>
</template>

<style scoped>
nav {
  display: flex;
  flex-direction: column;
  align-items: center;
  gap: 2px;
  padding: 8px 0;
  border-right: 1px solid var(--line);
  background: var(--well);
}
img {
  margin-bottom: 12px;
}
button {
  display: grid;
  justify-items: center;
  gap: 4px;
  width: 56px;
  padding: 9px 0 7px;
  border-radius: 8px;
  color: var(--dim);
  font-size: 11px;
}
button:hover {
  color: var(--text);
}
button[aria-current] {
  background: var(--raised);
  color: var(--accent);
}
</style>
