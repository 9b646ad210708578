<script setup lang="ts">
defineProps<{ title: string }>()
</script>

<template>
  <div class="heading">
    <h2 class="spacer">{{ title }}</h2>
    <slot />
  </div>
</template>

<style scoped>
.heading {
  display: flex;
  align-items: center;
  gap: 2px;
  min-height: 28px;
}
</style>
