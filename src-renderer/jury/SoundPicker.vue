<script setup lang="ts">
import { computed, ref, shallowRef, watch } from 'vue'
import type { Item } from '../../src-core/api/catalogue.ts'
import { api } from '../main-process/api.ts'

const MOST_SHOWN = 100

const chosen = defineModel<Item[]>({ required: true })

const query = ref('')
const found = shallowRef<Item[]>([])
const isChosen = (item: Item): boolean => chosen.value.some(({ number }) => number === item.number)

/** What is chosen stays in the list, whatever the search. */
const shown = computed(() => [
  ...chosen.value.filter((item) => !found.value.some(({ number }) => number === item.number)),
  ...found.value,
])

function toggle(item: Item): void {
  chosen.value = isChosen(item)
    ? chosen.value.filter(({ number }) => number !== item.number)
    : [...chosen.value, item]
}

watch(
  query,
  async (text) => {
    const lists = await Promise.all(
      (['recording', 'preset'] as const).map((kind) =>
        api.catalogue.browse({ kind, query: text, limit: MOST_SHOWN }),
      ),
    )
    if (text === query.value) found.value = lists.flatMap(({ items }) => items)
  },
  { immediate: true },
)
</script>

<template>
  <section>
    <h2>Sounds</h2>
    <input
      v-model="query"
      type="search"
      maxlength="500"
      placeholder="Find a preset or recording"
      aria-label="Find a preset or recording"
    />
    <div class="list">
      <label v-for="item in shown" :key="item.number">
        <input type="checkbox" :checked="isChosen(item)" @change="toggle(item)" />
        <span class="truncate spacer">{{ item.name }}</span>
        <small class="dim">{{
          item.kind === 'recording'
            ? 'Recording'
            : item.factory
              ? 'Factory'
              : `Version ${item.version}`
        }}</small>
      </label>
    </div>
  </section>
</template>

<style scoped>
.list {
  overflow-y: auto;
}
label {
  display: flex;
  align-items: center;
  gap: 6px;
  padding: 3px 6px 3px 0;
  white-space: nowrap;
}
</style>
