<script setup lang="ts">
import { X } from '@lucide/vue'
import { computed, ref } from 'vue'
import UiButton from '../ui/UiButton.vue'
import { SAVED_GROUPS, useAdding, type Choice } from './adding.ts'
import { useSavedGroups } from './saved-groups.ts'

const adding = useAdding()
const savedGroups = useSavedGroups()
const search = ref('')
const choices = computed(() => adding.search(search.value))
const sections = computed(() => Map.groupBy(choices.value, ({ section }) => section))

const add = (choice: Choice): Promise<void> => adding.add(choice, adding.freeLanding())

async function addFirst(): Promise<void> {
  const first = search.value.trim() ? choices.value.at(0) : undefined
  search.value = ''
  if (first) await add(first)
}

function startDrag({ dataTransfer }: DragEvent, choice: Choice): void {
  dataTransfer?.setData('application/x-revsmith-node', choice.label)
  adding.dragged = choice
}
</script>

<template>
  <aside aria-label="Palette">
    <input
      v-model="search"
      type="search"
      placeholder="Find a node"
      aria-label="Find a node"
      @keydown.enter="addFirst"
    />
    <section v-for="[name, entries] in sections" :key="name">
      <h2>{{ name }}</h2>
      <div v-for="choice in entries" :key="choice.label" class="entry">
        <button
          class="choice truncate"
          :class="{ first: search.trim() && choice === choices[0] }"
          :title="choice.help"
          draggable="true"
          @click="add(choice)"
          @dragstart="startDrag($event, choice)"
          @dragend="adding.dragged = undefined"
        >
          {{ choice.label }}
        </button>
        <UiButton
          v-if="name === SAVED_GROUPS"
          :label="`Remove ${choice.label} from the palette`"
          :icon="X"
          icon-only
          @click="savedGroups.remove(choice.label)"
        />
      </div>
    </section>
    <p v-if="choices.length === 0" class="dim">No node matches. Try another word.</p>
  </aside>
</template>

<style scoped>
input {
  position: sticky;
  top: 0;
  flex: none;
  box-shadow: 0 -6px 0 6px var(--panel);
}
aside {
  display: flex;
  flex-direction: column;
  gap: 14px;
  padding: 10px 8px;
  overflow-y: auto;
  border-right: 1px solid var(--line);
  background: var(--panel);
}
h2,
p {
  padding: 0 8px 4px;
}
.entry {
  display: flex;
  align-items: center;
}
.choice {
  flex: 1;
  padding: 3px 8px;
  border-radius: 5px;
  text-align: left;
}
.choice:hover,
.first {
  background: var(--raised);
}
</style>
