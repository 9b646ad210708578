<script setup lang="ts">
import { Plus, X } from '@lucide/vue'
import { computed } from 'vue'
import { MAX_TRACK_RUNS, type TrackRunEntry } from '../../../src-core/meters/set-up.ts'
import { likelyMotion } from '../../../src-core/regulations/track-plan.ts'
import { useRecordings } from '../../analyze/recordings.ts'
import UiButton from '../../ui/UiButton.vue'
import UiNumber from '../../ui/UiNumber.vue'
import UiSelect from '../../ui/UiSelect.vue'
import { useSetUp } from '../set-up/set-up.ts'
import { usePreCheck } from './pre-check.ts'

const [check, setUp, recordings] = [usePreCheck(), useSetUp(), useRecordings()]
const runs = computed(() => setUp.current.trackRuns)
const names = computed(() => Object.fromEntries(recordings.list.map(({ id, name }) => [id, name])))

function add(): Promise<void> {
  const { rules, ambient } = setUp.current
  const taken = [ambient, ...runs.value.map(({ recording }) => recording)]
  const { id, name } =
    recordings.list.findLast((one) => !taken.includes(one.id)) ?? recordings.list[0]
  const needed = check.rules.flatMap((rule) => (rules.includes(rule.id) ? rule.motions : []))
  const run = { recording: id, ...likelyMotion(name, needed, runs.value) }
  return setUp.change({ trackRuns: [...runs.value, run] })
}

function change(index: number, changes: Partial<TrackRunEntry>): Promise<void> {
  return setUp.change({ trackRuns: runs.value.with(index, { ...runs.value[index], ...changes }) })
}
</script>

<template>
  <div class="toolbar">
    <UiButton
      label="Add a run"
      :icon="Plus"
      :disabled="recordings.list.length === 0 || runs.length >= MAX_TRACK_RUNS"
      @click="add"
    />
    <label
      ><input
        type="checkbox"
        :checked="setUp.current.bothSides"
        @change="setUp.change({ bothSides: !setUp.current.bothSides })"
      />
      Channels 1 and 2 are the two sides</label
    >
    <span class="spacer" />
    <UiSelect
      class="ambient"
      label="Ambient noise"
      :choices="{ '': 'Not recorded', ...names }"
      :model-value="setUp.current.ambient ?? ''"
      @update:model-value="setUp.change({ ambient: $event || undefined })"
    />
  </div>
  <section v-if="runs.length > 0" class="runs" aria-label="Track runs">
    <div v-for="(run, index) in runs" :key="index" class="run">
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
        @click="setUp.change({ trackRuns: runs.toSpliced(index, 1) })"
      />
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
.ambient :deep(select) {
  width: 180px;
}
.run .spacer {
  min-width: 0;
}
</style>
