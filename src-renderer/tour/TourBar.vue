<script setup lang="ts">
import { computed } from 'vue'
import UiButton from '../ui/UiButton.vue'
import { STOPS } from './stops.ts'
import { useTour } from './tour.ts'

const tour = useTour()
const index = computed(() => tour.index ?? 0)
const stop = computed(() => STOPS[index.value])
const isLast = computed(() => index.value === STOPS.length - 1)
</script>

<template>
  <section v-if="tour.index !== undefined" aria-label="Tour">
    <span class="tag">{{ index + 1 }} of {{ STOPS.length }}</span>
    <p aria-live="polite">
      <strong>{{ stop.title }}.</strong> {{ stop.text }}
    </p>
    <UiButton v-if="stop.action" :label="stop.action.label" @click="stop.action.run" />
    <UiButton v-if="index > 0" label="Back" @click="tour.goTo(index - 1)" />
    <UiButton
      :label="isLast ? 'Finish' : 'Next'"
      primary
      @click="isLast ? tour.end() : tour.goTo(index + 1)"
    />
    <UiButton v-if="!isLast" label="Skip the tour" @click="tour.end" />
  </section>
</template>

<style scoped>
section {
  display: flex;
  flex: none;
  align-items: center;
  gap: 8px;
  min-height: 48px;
  padding: 4px 12px;
  border-top: 1px solid var(--accent);
  background: color-mix(in srgb, var(--accent) 9%, var(--panel));
}
p {
  flex: 1;
}
strong {
  color: var(--accent);
  font-weight: 600;
}
</style>
