<script setup lang="ts">
import { CircleAlert, Info, TriangleAlert, X } from '@lucide/vue'
import UiButton from '../ui/UiButton.vue'
import { useNotices } from './notices.ts'

const notices = useNotices()
</script>

<template>
  <section class="stack" aria-label="Notices">
    <div
      v-for="{ id, kind, text } in notices.lasting.toReversed()"
      :key="id"
      class="notice"
      :class="kind"
      :role="kind === 'error' ? 'alert' : 'status'"
    >
      <component
        :is="kind === 'error' ? CircleAlert : kind === 'note' ? Info : TriangleAlert"
        :size="16"
        class="icon"
      />
      <p>{{ text }}</p>
      <UiButton label="Dismiss" :icon="X" icon-only @click="notices.dismiss(id)" />
    </div>
  </section>
</template>

<style scoped>
.stack {
  flex: none;
  max-height: 16vh;
  margin-top: auto;
  overflow-y: auto;
}
.notice {
  --colour: var(--accent);

  display: flex;
  gap: 10px;
  align-items: center;
  padding: 2px 8px 2px 12px;
  border-top: 1px solid var(--colour);
  background: color-mix(in srgb, var(--colour) 14%, var(--panel));
}
.note {
  --colour: var(--dim);
}
.error {
  --colour: var(--bad);
}
.notice + .notice {
  border-top-color: var(--line-strong);
}
p {
  flex: 1;
  overflow-wrap: anywhere;
}
.icon {
  flex: none;
  color: var(--colour);
}
</style>
