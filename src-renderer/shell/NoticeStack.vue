<script setup lang="ts">
import { CircleAlert, CircleCheck, Hourglass, TriangleAlert, X } from '@lucide/vue'
import UiButton from '../ui/UiButton.vue'
import { useNotices } from './notices.ts'

const ICONS = { done: CircleCheck, warning: TriangleAlert, error: CircleAlert, task: Hourglass }

const notices = useNotices()
</script>

<template>
  <section class="stack" aria-label="Notices">
    <div
      v-for="notice in notices.list"
      :key="notice.id"
      class="notice"
      :class="notice.kind"
      :role="notice.kind === 'error' ? 'alert' : 'status'"
    >
      <component :is="ICONS[notice.kind]" :size="16" class="icon" />
      <div class="body">
        {{ notice.text }}
        <progress
          v-if="notice.kind === 'task'"
          :value="notice.fraction ?? 0"
          :aria-label="notice.text"
        />
      </div>
      <UiButton v-if="notice.cancel" label="Cancel" @click="notice.cancel" />
      <UiButton v-else label="Dismiss" :icon="X" icon-only @click="notices.dismiss(notice.id)" />
    </div>
  </section>
</template>

<style scoped>
.stack {
  position: fixed;
  z-index: 20;
  top: 54px;
  left: 50%;
  translate: -50%;
  display: grid;
  gap: 8px;
  width: 480px;
  max-height: 70vh;
  overflow-y: auto;
}
.notice {
  display: flex;
  gap: 10px;
  align-items: center;
  padding: 8px 8px 8px 12px;
  border: 1px solid var(--line-strong);
  border-radius: 8px;
  background: var(--raised);
}
.body {
  flex: 1;
  overflow-wrap: anywhere;
}
.icon {
  flex: none;
  color: var(--dim);
}
.done .icon {
  color: var(--good);
}
.warning .icon {
  color: var(--accent);
}
.error {
  border-color: var(--bad);
}
.error .icon {
  color: var(--bad);
}
progress {
  display: block;
  width: 100%;
  margin-top: 6px;
}
</style>
