<script setup lang="ts">
import { Plus, X } from '@lucide/vue'
import { computed } from 'vue'
import type { TrackRunEntry } from '../../../src-core/api/measure.ts'
import { useRecordings } from '../../analyze/recordings.ts'
import UiButton from '../../ui/UiButton.vue'
import UiNumber from '../../ui/UiNumber.vue'
import UiSelect from '../../ui/UiSelect.vue'
import { usePreCheck } from './pre-check.ts'

const [check, recordings] = [usePreCheck(), useRecordings()]
const names = computed(() => Object.fromEntries(recordings.list.map(({ id, name }) => [id, name])))

function add(): void {
  const unused = recordings.list.find(({ id }) => check.runs.every((run) => run.recording !== id))
  check.runs = [
    ...check.runs,
    { recording: (unused ?? recordings.list[0]).id, speedKmh: 10, reverse: false },
  ]
}

function change(index: number, changes: Partial<TrackRunEntry>): void {
  check.runs = check.runs.with(index, { ...check.runs[index], ...changes })
}
</script>

<template>
  <section class="runs" aria-label="Track runs">
    <div v-for="(run, index) in check.runs" :key="index" class="run">
      <UiSelect
        class="spacer"
        :label="`Run ${index + 1}`"
        hide-label
        :choices="names"
        :model-value="run.recording"
        @update:model-value="change(index, { recording: $event })"
      />
      <UiNumber
        :label="`Run ${index + 1} speed`"
        unit="km/h"
        :min="0"
        :max="100"
        :value="run.speedKmh"
        :disabled="run.reverse"
        @change="change(index, { speedKmh: $event })"
      />
      <label
        ><input
          type="checkbox"
          :checked="run.reverse"
          @change="change(index, { reverse: !run.reverse })"
        />
        Reverse</label
      >
      <UiButton
        :label="`Remove run ${index + 1}`"
        :icon="X"
        icon-only
        @click="check.runs = check.runs.toSpliced(index, 1)"
      />
    </div>
    <div class="run">
      <UiButton
        label="Add a run"
        :icon="Plus"
        :disabled="recordings.list.length === 0"
        @click="add"
      />
      <label
        ><input v-model="check.bothSides" type="checkbox" /> Channels 1 and 2 are the two
        sides</label
      >
    </div>
  </section>
</template>

<style scoped>
.runs {
  display: grid;
  flex: none;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: 4px 24px;
  max-height: 150px;
  padding: 8px 12px;
  overflow-y: auto;
  border-bottom: 1px solid var(--line);
}
.run {
  display: flex;
  align-items: center;
  gap: 8px;
  white-space: nowrap;
}
.run .spacer {
  min-width: 0;
}
</style>
