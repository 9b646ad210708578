<script setup lang="ts">
import { FolderOpen, Plus, Users } from '@lucide/vue'
import { onActivated, onMounted, ref } from 'vue'
import { counted } from '../../src-core/quantity.ts'
import { chooseFiles } from '../shell/files.ts'
import { openFiles } from '../shell/openers.ts'
import EmptyState from '../ui/EmptyState.vue'
import UiButton from '../ui/UiButton.vue'
import { useJury } from './jury.ts'
import TestBuilder from './TestBuilder.vue'
import TestView from './TestView.vue'

const jury = useJury()
const isBuilding = ref(false)

async function importFiles(): Promise<void> {
  await openFiles(await chooseFiles('.json,.csv,.tsv,.txt', true))
}

onMounted(() => jury.refresh())
onActivated(() => jury.refresh())
</script>

<template>
  <div class="jury">
    <aside v-if="jury.list.length > 0" aria-label="Listening tests">
      <UiButton label="New test" :icon="Plus" @click="isBuilding = true" />
      <button
        v-for="{ id, name, design, listeners } in jury.list"
        :key="id"
        class="test"
        :aria-current="id === jury.current?.test.id"
        @click="jury.show(id)"
      >
        <span class="truncate">{{ name }}</span>
        <small class="dim"
          >{{ design === 'rating' ? 'Ratings' : 'Pairs' }} ·
          {{ counted(listeners, 'listener') }}</small
        >
      </button>
    </aside>
    <TestView
      v-if="jury.current"
      :key="jury.current.test.id"
      v-bind="jury.current"
      @import="importFiles"
    />
    <EmptyState
      v-else
      :icon="Users"
      title="Let listeners choose"
      text="Build a test from presets and recordings. Run it here, or send it out as one file that works in any browser."
    >
      <div class="choices">
        <UiButton label="New test" :icon="Plus" primary @click="isBuilding = true" />
        <UiButton label="Import ratings" :icon="FolderOpen" @click="importFiles" />
      </div>
    </EmptyState>
    <TestBuilder v-if="isBuilding" @close="isBuilding = false" />
  </div>
</template>

<style scoped>
.jury,
.choices {
  display: flex;
}
.choices {
  gap: 8px;
}
aside {
  display: flex;
  flex: none;
  flex-direction: column;
  gap: 4px;
  width: 200px;
  padding: 9px 8px;
  overflow-y: auto;
  border-right: 1px solid var(--line);
  background: var(--panel);
}
.test {
  display: grid;
  padding: 6px 8px;
  border-radius: 6px;
  text-align: left;
}
.test:hover,
.test[aria-current='true'] {
  background: var(--raised);
}
.test[aria-current='true'] span {
  color: var(--accent);
}
</style>
