<script setup lang="ts">
import { Cog, Folder, Layers, Plus, Star, Trash2 } from '@lucide/vue'
import { computed, type Component } from 'vue'
import type { Item, Shelf } from '../../src-core/api/catalogue.ts'
import { api } from '../main-process/api.ts'
import UiButton from '../ui/UiButton.vue'
import { useCatalogue } from './catalogue.ts'
import { KINDS } from './kinds.ts'

interface Entry {
  label: string
  icon: Component
  shelf: Shelf
  project?: Item
}

const ofKind = (kind: Item['kind']): Entry => ({ ...KINDS[kind], shelf: { kind } })

const SHELVES: Entry[] = [
  { label: 'Everything', icon: Layers, shelf: {} },
  { label: 'Favourites', icon: Star, shelf: { only: 'favourites' } },
  ...(['preset', 'recording'] as const).map(ofKind),
  { label: 'Models', icon: Cog, shelf: { only: 'models' } },
  ...(['drive', 'vehicle', 'group', 'test'] as const).map(ofKind),
  { label: 'Bin', icon: Trash2, shelf: { only: 'bin' } },
]

const catalogue = useCatalogue()
const projects = computed(() =>
  catalogue.projects.map((project): Entry => ({
    label: project.name,
    icon: Folder,
    shelf: { project: project.number },
    project,
  })),
)

function choose({ shelf, project }: Pick<Entry, 'shelf' | 'project'>): void {
  catalogue.shelf = shelf
  catalogue.selected = project
}

async function addProject(): Promise<void> {
  const number = await api.catalogue.addProject({ name: 'New project' })
  catalogue.unnamed = number
  choose({
    shelf: { project: number },
    project: (await api.catalogue.find({ number })) ?? undefined,
  })
}
</script>

<template>
  <aside aria-label="Shelves">
    <template v-for="(entries, index) in [SHELVES, projects]" :key="index">
      <div v-if="index > 0" class="heading">
        <h2>Projects</h2>
        <UiButton label="New project" :icon="Plus" icon-only @click="addProject" />
      </div>
      <button
        v-for="entry in entries"
        :key="JSON.stringify(entry.shelf)"
        class="shelf"
        :aria-current="JSON.stringify(entry.shelf) === JSON.stringify(catalogue.shelf)"
        @click="choose(entry)"
      >
        <component :is="entry.icon" :size="15" />
        <span class="truncate">{{ entry.label }}</span>
      </button>
    </template>
  </aside>
</template>

<style scoped>
aside {
  padding: 9px 8px;
  overflow-y: auto;
  border: 0;
  border-right: 1px solid var(--line);
  background: var(--panel);
}
.heading {
  display: flex;
  align-items: center;
  justify-content: space-between;
  margin-top: 14px;
  padding-left: 8px;
}
.shelf {
  display: grid;
  grid-template-columns: auto 1fr;
  align-items: center;
  gap: 9px;
  width: 100%;
  padding: 6px 8px;
  border-radius: 6px;
  text-align: left;
}
svg {
  color: var(--dim);
}
.shelf:hover,
.shelf[aria-current='true'] {
  background: var(--raised);
}
.shelf[aria-current='true'] > * {
  color: var(--accent);
}
</style>
