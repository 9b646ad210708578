<script setup lang="ts">
import { computed, ref, shallowRef, watch } from 'vue'
import type { Item } from '../../src-core/api/catalogue.ts'
import { usePatchFiles } from '../design/patch-files.ts'
import { usePatch } from '../design/patch.ts'
import { api } from '../main-process/api.ts'
import UiButton from '../ui/UiButton.vue'

const MOST_SHOWN = 100

const chosen = defineModel<Item[]>({ required: true })

const editor = usePatch()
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
  [query, () => editor.origin],
  async ([text]) => {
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
    <p v-if="editor.isUnsaved" class="unsaved">
      <span class="spacer">Tests play saved versions, and the patch in Design has changes.</span>
      <UiButton label="Save it" @click="usePatchFiles().save" />
    </p>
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
.unsaved {
  display: flex;
  align-items: center;
  gap: 8px;
  color: var(--accent);
  font-size: 12px;
}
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
