<script setup lang="ts">
import { Archive, ArchiveRestore, Library, ShieldCheck, Trash2 } from '@lucide/vue'
import { computed, onActivated, onMounted } from 'vue'
import { counted } from '../../src-core/quantity.ts'
import { api } from '../main-process/api.ts'
import { chooseFiles } from '../shell/files.ts'
import { ask } from '../shell/questions.ts'
import EmptyState from '../ui/EmptyState.vue'
import UiButton from '../ui/UiButton.vue'
import { useCatalogue } from './catalogue.ts'
import ItemDetails from './ItemDetails.vue'
import ItemList from './ItemList.vue'
import { KINDS } from './kinds.ts'
import ShelfList from './ShelfList.vue'
import { backUp, restore, verify } from './upkeep.ts'

const HOW_TO_FILL = {
  favourites: 'Choose the star beside an item.',
  models: 'Make an engine from a recording in Analyze, and save it.',
  bin: 'Deleted items wait here until the bin is emptied.',
}

const catalogue = useCatalogue()

const advice = computed(() => {
  const { kind, only } = catalogue.shelf
  if (catalogue.query.trim()) return 'Try another word, or look in Everything.'
  return only
    ? HOW_TO_FILL[only]
    : kind
      ? KINDS[kind].howToAdd
      : 'Select an item on another shelf, and choose this project in its details.'
})

async function chooseBackup(): Promise<void> {
  const [file] = await chooseFiles('.revbackup,.sqlite')
  if (file) await restore(file)
}

async function emptyBin(): Promise<void> {
  if (
    await ask('Empty the bin?', 'Everything in it, with all its versions, will be gone for good.', [
      'Empty the bin',
    ])
  )
    await api.catalogue.emptyBin({})
}

onMounted(catalogue.refresh)
onActivated(catalogue.refresh)
</script>

<template>
  <div class="library">
    <ShelfList />
    <div class="middle">
      <div class="toolbar">
        <input
          v-model="catalogue.query"
          type="search"
          maxlength="500"
          placeholder="Search names, tags and notes"
          aria-label="Search the library"
        />
        <span class="count dim" role="status">{{ counted(catalogue.total ?? 0, 'item') }}</span>
        <span class="spacer" />
        <UiButton
          v-if="catalogue.shelf.only === 'bin'"
          label="Empty the bin"
          :icon="Trash2"
          :disabled="!catalogue.total"
          @click="emptyBin"
        />
        <template v-else>
          <UiButton label="Back up" :icon="Archive" @click="backUp" />
          <UiButton label="Restore" :icon="ArchiveRestore" @click="chooseBackup" />
          <UiButton label="Verify" :icon="ShieldCheck" @click="verify" />
        </template>
      </div>
      <EmptyState
        v-if="catalogue.total === 0"
        :icon="Library"
        title="Nothing here"
        :text="advice"
      />
      <ItemList v-else />
    </div>
    <aside aria-label="Details">
      <ItemDetails
        v-if="catalogue.selected"
        :key="catalogue.selected.number"
        :item="catalogue.selected"
      />
      <p v-else class="dim">
        Select an item to see its notes, tags and history. Double-click to open it.
      </p>
    </aside>
  </div>
</template>

<style scoped>
.library {
  display: grid;
  grid-template: minmax(0, 1fr) / 180px minmax(0, 1fr) clamp(336px, 23vw, 440px);
}
.middle {
  display: flex;
  flex-direction: column;
}
input {
  width: 230px;
}
.count {
  white-space: nowrap;
}
aside {
  overflow-y: auto;
  border-left: 1px solid var(--line);
  background: var(--panel);
}
aside > p {
  padding: 16px;
}
aside :deep(section) {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 8px;
  padding: 12px 14px;
  border-bottom: 1px solid var(--line);
}
</style>
