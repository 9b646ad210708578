<script setup lang="ts">
import { CircleCheck } from '@lucide/vue'
import UiButton from '../ui/UiButton.vue'
import { useNotices } from './notices.ts'

const notices = useNotices()
</script>

<template>
  <!-- It keeps its height when empty, so that nothing moves under the pointer as work ends. -->
  <section aria-label="Status">
    <div
      v-for="{ id, kind, text, fraction, cancel } in notices.passing"
      :key="id"
      :class="kind"
      role="status"
    >
      <progress v-if="kind === 'task'" :value="fraction ?? 0" :aria-label="text" />
      <CircleCheck v-else :size="14" class="icon" />
      <p class="truncate" :title="text">{{ text }}</p>
      <UiButton v-if="cancel" label="Cancel" @click="cancel" />
    </div>
  </section>
</template>

<style scoped>
section {
  display: flex;
  gap: 20px;
  height: 26px;
  padding: 0 12px;
  overflow: hidden;
  border-top: 1px solid var(--line);
  background: var(--well);
}
div {
  display: flex;
  align-items: center;
  gap: 8px;
  min-width: 80px;
}
.task {
  min-width: 240px;
  color: var(--accent);
}
/* Earlier confirmations give way to the latest. */
.done:not(:last-child) {
  flex-shrink: 100;
  color: var(--dim);
}
progress {
  flex: none;
  width: 120px;
}
.icon {
  flex: none;
  color: var(--good);
}
.task .button {
  height: 20px;
  color: var(--text);
  font-size: 12px;
}
</style>
