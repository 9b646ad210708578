<script setup lang="ts">
import { History, X } from '@lucide/vue'
import { computed } from 'vue'
import UiButton from '../ui/UiButton.vue'
import { useAutosave } from './autosave.ts'

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' })

const autosave = useAutosave()
const newest = computed(() => autosave.abandoned.at(0))
</script>

<template>
  <section v-if="newest" class="banner" aria-label="Recovery">
    <History :size="16" class="icon" />
    <p role="status">
      “{{ newest.name }}” has unsaved changes from {{ WHEN.format(new Date(newest.savedAt)) }}.
    </p>
    <span v-if="autosave.abandoned.length > 1" class="tag"
      >1 of {{ autosave.abandoned.length }}</span
    >
    <span class="spacer" />
    <UiButton label="Recover" primary @click="autosave.recover(newest.id)" />
    <UiButton label="Discard the changes" @click="autosave.discard(newest.id)" />
    <UiButton
      label="Decide next time"
      :icon="X"
      icon-only
      @click="autosave.abandoned = autosave.abandoned.slice(1)"
    />
  </section>
</template>

<style scoped>
.banner {
  display: flex;
  align-items: center;
  gap: 8px;
  padding: 6px 8px 6px 12px;
  border-bottom: 1px solid var(--line);
  background: var(--accent-wash);
}
p {
  overflow-wrap: anywhere;
}
.icon {
  flex: none;
  color: var(--accent);
}
</style>
