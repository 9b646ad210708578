<script setup lang="ts">
import { ArchiveRestore, Cog, Download, ExternalLink, Power, Trash2 } from '@lucide/vue'
import { computed, onMounted, useTemplateRef } from 'vue'
import type { Item } from '../../src-core/api/catalogue.ts'
import { parseTags } from '../../src-core/library/search-words.ts'
import { formatPatch } from '../../src-core/patch/file.ts'
import { MAX_NAME_LENGTH } from '../../src-core/patch/schema.ts'
import { api } from '../main-process/api.ts'
import { saveAs } from '../shell/files.ts'
import UiButton from '../ui/UiButton.vue'
import UiSelect from '../ui/UiSelect.vue'
import UiText from '../ui/UiText.vue'
import { useCatalogue } from './catalogue.ts'
import { addModelToPatch, openItem } from './open-item.ts'
import VersionHistory from './VersionHistory.vue'

const props = defineProps<{ item: Item }>()

const catalogue = useCatalogue()
const nameField = useTemplateRef('nameField')
const projects = computed(() => ({
  none: 'None',
  ...Object.fromEntries(catalogue.projects.map(({ number, name }) => [`#${number}`, name])),
}))
const project = computed(() =>
  `#${props.item.project}` in projects.value ? `#${props.item.project}` : 'none',
)

async function rename(name: string): Promise<void> {
  if (name.trim()) await catalogue.change(props.item, { name })
}

async function exportPreset(): Promise<void> {
  saveAs(`${props.item.name}.revpatch`, [
    formatPatch((await api.library.open({ id: props.item.id })).patch),
  ])
}

async function setBinned(binned: boolean): Promise<void> {
  const { number } = props.item
  if (catalogue.shelf.project === number) catalogue.shelf = {}
  catalogue.selected = undefined
  await api.catalogue.setBinned({ number, binned })
}

onMounted(() => {
  if (catalogue.unnamed !== props.item.number) return
  catalogue.unnamed = undefined
  const field = nameField.value?.$el as HTMLInputElement
  field.focus()
  field.select()
})
</script>

<template>
  <div class="toolbar">
    <UiText
      ref="nameField"
      class="name"
      aria-label="Item name"
      :value="item.name"
      :readonly="item.factory"
      :maxlength="MAX_NAME_LENGTH"
      @change="rename"
    />
    <UiButton
      v-if="!item.factory && !item.binnedAt"
      label="Move to the bin"
      :icon="Trash2"
      icon-only
      @click="setBinned(true)"
    />
  </div>
  <section v-if="item.binnedAt">
    <UiButton label="Put back" :icon="ArchiveRestore" primary @click="setBinned(false)" />
  </section>
  <section v-else-if="item.kind !== 'project'">
    <div class="actions">
      <UiButton
        :label="item.kind === 'group' ? 'Add to the patch' : 'Open'"
        :icon="ExternalLink"
        primary
        @click="openItem(item)"
      />
      <template v-if="item.kind === 'preset'">
        <UiButton label="Export" :icon="Download" @click="exportPreset" />
        <UiButton
          label="At start-up"
          :icon="Power"
          title="Open this preset when Revsmith starts"
          :pressed="catalogue.startUp === item.id"
          @click="api.library.setStartUp({ id: item.id })"
        />
      </template>
      <UiButton
        v-if="item.holdsModel"
        label="Add its model to the patch"
        :icon="Cog"
        @click="addModelToPatch(item)"
      />
    </div>
    <UiSelect
      label="Project"
      :choices="projects"
      :model-value="project"
      @update:model-value="
        catalogue.change(item, { project: $event === 'none' ? null : Number($event.slice(1)) })
      "
    />
  </section>
  <section v-if="item.factory">
    <p class="notes">{{ item.notes }}</p>
    <p class="dim">
      Factory item <code>{{ item.id }}</code> is read-only. Saving your changes makes a copy.
    </p>
  </section>
  <section v-else>
    <UiText
      aria-label="Notes"
      :rows="3"
      maxlength="20000"
      placeholder="Notes"
      :value="item.notes"
      @change="catalogue.change(item, { notes: $event })"
    />
    <UiText
      aria-label="Tags"
      placeholder="Tags, separated by commas"
      :value="item.tags.join(', ')"
      @change="catalogue.change(item, { tags: parseTags($event) })"
    />
  </section>
  <VersionHistory v-if="item.version && !item.binnedAt" :item="item" />
</template>

<style scoped>
.name {
  flex: 1;
  margin-left: -6px;
  border-color: transparent;
  background: none;
  font-size: 15px;
  font-weight: 600;
  text-overflow: ellipsis;
}
.name:read-write:is(:hover, :focus) {
  border-color: var(--line-strong);
}
.actions {
  display: flex;
  flex-wrap: wrap;
  gap: 6px;
}
.notes {
  white-space: pre-line;
}
textarea {
  padding: 6px 8px;
  resize: vertical;
}
</style>
