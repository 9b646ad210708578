<script setup lang="ts">
import GearSelector from './GearSelector.vue'
</script>

<template>
  <small class="dim"><kbd>↑</kbd> returns to pedals</small>
  <GearSelector />
</template>
