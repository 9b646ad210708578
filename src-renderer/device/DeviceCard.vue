<script setup lang="ts">
defineProps<{ title: string }>()
</script>

<template>
  <section :aria-label="title">
    <header>
      <slot name="title"
        ><h2>{{ title }}</h2></slot
      >
      <span class="spacer" />
      <slot name="actions" />
    </header>
    <slot />
  </section>
</template>

<style scoped>
section {
  display: flex;
  flex-direction: column;
  gap: 12px;
  min-width: 0;
  padding: 10px 16px 16px;
  border-radius: 8px;
  background: var(--panel);
  overflow-wrap: anywhere;
}
header {
  display: flex;
  align-items: center;
  gap: 8px;
  min-height: 28px;
}
</style>
