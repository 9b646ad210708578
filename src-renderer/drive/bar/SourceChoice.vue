<script setup lang="ts">
import { computed } from 'vue'
import UiSelect from '../../ui/UiSelect.vue'
import { useControls } from '../controls.ts'
import { useDrives } from '../drives.ts'
import { SOURCES } from '../sources.ts'
import { useVehicles } from '../vehicles.ts'

const CHOICES = Object.fromEntries(SOURCES.map(({ id, label }) => [id, label]))

const [controls, drives, vehicles] = [useControls(), useDrives(), useVehicles()]
const driveChoices = computed(() =>
  Object.fromEntries(drives.list.map(({ id, name }) => [id, name])),
)
</script>

<template>
  <div class="choice">
    <UiSelect v-model="controls.sourceId" label="Source" :choices="CHOICES" hide-label />
    <UiSelect
      v-if="controls.sourceId === 'drive'"
      label="Drive to play"
      :choices="driveChoices"
      :model-value="drives.summary?.id ?? ''"
      hide-label
      @update:model-value="drives.open"
    />
    <UiSelect
      v-else
      v-model="vehicles.choice"
      label="Vehicle"
      :choices="vehicles.choices"
      hide-label
    />
  </div>
</template>

<style scoped>
.choice {
  display: grid;
  flex: none;
  gap: 2px;
  width: clamp(116px, 14vw - 32px, 190px);
}
.choice :deep(select) {
  width: 100%;
  min-height: 24px;
  padding: 0 2px;
  font-size: 12px;
}
</style>
