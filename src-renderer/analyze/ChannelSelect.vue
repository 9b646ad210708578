<script setup lang="ts">
defineProps<{ label: string; channels: number }>()

const channel = defineModel<number>({ required: true })
</script>

<template>
  <select v-if="channels > 1" v-model="channel" :aria-label="label">
    <option v-for="number in channels" :key="number" :value="number - 1">
      Channel {{ number }}
    </option>
  </select>
</template>

<style scoped>
select {
  flex: none;
}
</style>
