<script setup lang="ts">
import { FileText, FolderOpen, Headphones, Send, Table, Users } from '@lucide/vue'
import { computed, ref, shallowRef, watch } from 'vue'
import { formatAnswersCsv } from '../../src-core/jury/ratings-csv.ts'
import { juryReport } from '../../src-core/jury/report.ts'
import { listenerGroups, type Results } from '../../src-core/jury/results.ts'
import type { Answers, ListeningTest } from '../../src-core/jury/schema.ts'
import { api } from '../main-process/api.ts'
import { saveAs } from '../shell/files.ts'
import EmptyState from '../ui/EmptyState.vue'
import UiButton from '../ui/UiButton.vue'
import AttributeResults from './AttributeResults.vue'
import ListenerTable from './ListenerTable.vue'
import LocalSitting from './LocalSitting.vue'
import { standalonePage } from './standalone-page.ts'

const props = defineProps<{ test: ListeningTest; sittings: Answers[] }>()
defineEmits<{ import: [] }>()

const groupKey = ref('')
const results = shallowRef<Results>()
const running = shallowRef<{ earlier?: Answers }>()

const hasAudio = computed(() => props.test.sounds.every(({ hash }) => hash))
const groups = computed(() =>
  listenerGroups(props.sittings).map((group) => ({
    ...group,
    key: JSON.stringify([group.question, group.answer]),
  })),
)
const group = computed(() => groups.value.find(({ key }) => key === groupKey.value))

async function exportTest(): Promise<void> {
  saveAs(
    `${props.test.name}.html`,
    await standalonePage(props.test, await api.jury.audio({ test: props.test.id })),
  )
}

function exportReport(): void {
  if (results.value)
    saveAs(`${props.test.name} report.html`, [juryReport(props.test, results.value, group.value)])
}

watch(
  [() => props.sittings, group],
  async (_now, _before, onCleanup) => {
    let isCurrent = true
    onCleanup(() => (isCurrent = false))
    const found = await api.jury.results({ test: props.test.id, group: group.value })
    if (isCurrent) results.value = found
  },
  { immediate: true },
)
</script>

<template>
  <div class="view">
    <div class="toolbar">
      <h1 class="truncate">{{ test.name }}</h1>
      <span class="spacer" />
      <UiButton v-if="hasAudio" label="Run here" :icon="Headphones" primary @click="running = {}" />
      <UiButton
        v-if="hasAudio"
        label="Export test"
        :icon="Send"
        title="One HTML file that works offline"
        @click="exportTest"
      />
      <UiButton
        label="Import answers"
        :icon="FolderOpen"
        title="Answer files, or a CSV of ratings"
        @click="$emit('import')"
      />
      <UiButton
        label="Export CSV"
        :icon="Table"
        :disabled="sittings.length === 0"
        @click="saveAs(`${test.name}.csv`, ['\uFEFF', formatAnswersCsv(test, sittings)])"
      />
      <UiButton
        label="Report"
        :icon="FileText"
        :disabled="sittings.length === 0"
        @click="exportReport"
      />
    </div>
    <div class="about">
      <p class="dim">
        Sounds: {{ test.sounds.map(({ name }) => name).join(', ') }}.<br />{{ test.method }}
      </p>
      <select v-if="groups.length > 0" v-model="groupKey" aria-label="Listener group">
        <option value="">All listeners ({{ sittings.length }})</option>
        <optgroup
          v-for="[question, answers] in Map.groupBy(groups, ({ question: text }) => text)"
          :key="question"
          :label="question"
        >
          <option v-for="{ key, answer, count } in answers" :key="key" :value="key">
            {{ answer }} ({{ count }})
          </option>
        </optgroup>
      </select>
    </div>
    <EmptyState
      v-if="sittings.length === 0"
      :icon="Users"
      title="No answers yet"
      text="Run the test here, or export it and drop the answer files that come back on this window."
    />
    <div v-else-if="results" class="results" tabindex="0" role="region" aria-label="Results">
      <AttributeResults
        v-for="result in [...results.ratings, ...results.choices]"
        :key="result.name"
        :result="result"
        :correlations="results.correlations"
      />
      <ListenerTable
        :test="test"
        :listeners="results.listeners"
        @resume="running = { earlier: sittings.find(({ sitting }) => sitting === $event) }"
      />
    </div>
    <LocalSitting
      v-if="running"
      :test="test"
      :earlier="running.earlier"
      @close="running = undefined"
    />
  </div>
</template>

<style scoped>
.view {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-width: 0;
}
.about {
  display: flex;
  align-items: center;
  justify-content: space-between;
  gap: 24px;
  padding: 10px 16px;
  overflow-wrap: anywhere;
}
select {
  flex: none;
  max-width: 240px;
}
.results {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 12px;
  padding: 0 16px 16px;
  overflow-y: auto;
}
.results > :deep(section) {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 10px;
  padding: 14px 16px;
  border-radius: 8px;
  background: var(--panel);
  overflow-wrap: anywhere;
}
</style>
