<script setup lang="ts">
import { computed, onActivated, ref } from 'vue'
import { usePatchFiles } from '../design/patch-files.ts'
import { usePatch } from '../design/patch.ts'
import { usePresets } from './presets.ts'

const DATE = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' })

const presets = usePresets()
const editor = usePatch()
const files = usePatchFiles()
const search = ref('')

const shelves = computed(() => {
  const wanted = search.value.trim().toLowerCase()
  const found = presets.list.filter(({ name, tags, notes }) =>
    [name, notes, ...tags].join(' ').toLowerCase().includes(wanted),
  )
  const noMatch = wanted && 'Nothing matches. Try another word.'
  return [
    {
      title: 'Your presets',
      items: found.filter(({ factory }) => !factory),
      empty: noMatch || 'None yet. Choose Save in Design, and the patch appears here.',
    },
    { title: 'Factory presets', items: found.filter(({ factory }) => factory), empty: noMatch },
  ]
})

onActivated(presets.refresh)
</script>

<template>
  <div class="library">
    <div class="toolbar">
      <h1>Library</h1>
      <span class="spacer" />
      <input
        v-model="search"
        type="search"
        placeholder="Search presets"
        aria-label="Search presets"
      />
    </div>
    <div class="shelves">
      <section v-for="{ title, items, empty } in shelves" :key="title" :aria-label="title">
        <h2>{{ title }}</h2>
        <p v-if="items.length === 0" class="dim">{{ empty }}</p>
        <button
          v-for="preset in items"
          :key="preset.id"
          :aria-current="preset.id === editor.origin?.id"
          @click="files.openPreset(preset.id)"
        >
          <strong class="truncate">{{ preset.name }}</strong>
          <span class="truncate dim">{{ preset.notes }}</span>
          <span class="tags"
            ><span v-for="tag in preset.tags" :key="tag" class="tag">{{ tag }}</span></span
          >
          <span class="saved dim">{{
            preset.savedAt
              ? `Version ${preset.version} · ${DATE.format(new Date(preset.savedAt))}`
              : preset.id
          }}</span>
        </button>
      </section>
    </div>
  </div>
</template>

<style scoped>
.library {
  display: flex;
  flex-direction: column;
}
input {
  width: 260px;
}
.shelves {
  display: grid;
  gap: 24px;
  padding: 20px;
  overflow-y: auto;
}
h2 {
  margin-bottom: 8px;
}
button {
  display: grid;
  grid-template-columns: 260px minmax(0, 1fr) 200px 230px;
  align-items: center;
  gap: 16px;
  width: 100%;
  margin-bottom: 2px;
  padding: 10px 14px;
  border-radius: 6px;
  background: var(--panel);
  text-align: left;
}
button:hover {
  background: var(--raised);
}
button[aria-current='true'] strong {
  color: var(--accent);
}
strong {
  font-weight: 600;
}
.tags {
  display: flex;
  gap: 4px;
  overflow: hidden;
}
.saved {
  font-size: 12px;
  text-align: right;
}
</style>
