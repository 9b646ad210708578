<script setup lang="ts">
import type { Component } from 'vue'

defineProps<{ icon: Component; title: string; text: string }>()
</script>

<template>
  <div class="empty">
    <component :is="icon" :size="36" :stroke-width="1.2" class="dim" />
    <h1>{{ title }}</h1>
    <p class="dim">{{ text }}</p>
    <slot />
  </div>
</template>

<style scoped>
.empty {
  display: grid;
  flex: 1;
  place-content: center;
  justify-items: center;
  gap: 10px;
  padding: 24px;
  text-align: center;
}
p {
  max-width: 400px;
  margin-bottom: 6px;
  text-wrap: balance;
}
</style>
