<script setup lang="ts">
import { computed, ref } from 'vue'
import { NODE_TYPES } from '../../src-core/nodes/catalogue.ts'
import { NODE_GROUPS } from '../../src-core/nodes/declaration.ts'
import { NODE_DRAG_TYPE } from './graph/flow-model.ts'

const emit = defineEmits<{ add: [type: string] }>()

const search = ref('')
const groups = computed(() => {
  const wanted = search.value.trim().toLowerCase()
  const byLabel = NODE_TYPES.filter(
    ({ group, label }) => group && label.toLowerCase().includes(wanted),
  )
  const found =
    byLabel.length > 0
      ? byLabel
      : NODE_TYPES.filter(({ help }) => help.toLowerCase().includes(wanted))
  return NODE_GROUPS.map((name) => ({
    name,
    types: found.filter(({ group }) => group === name),
  })).filter(({ types }) => types.length > 0)
})

function addFirst(): void {
  if (groups.value.length > 0) emit('add', groups.value[0].types[0].type)
  search.value = ''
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
    <section v-for="{ name, types } in groups" :key="name">
      <h2>{{ name }}</h2>
      <button
        v-for="{ type, label, help } in types"
        :key="type"
        :title="help"
        draggable="true"
        @click="emit('add', type)"
        @dragstart="$event.dataTransfer?.setData(NODE_DRAG_TYPE, type)"
      >
        {{ label }}
      </button>
    </section>
    <p v-if="groups.length === 0" class="dim">No node matches. Try another word.</p>
  </aside>
</template>

<style scoped>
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
button {
  display: block;
  width: 100%;
  padding: 4px 8px;
  border-radius: 5px;
  text-align: left;
}
button:hover {
  background: var(--raised);
}
</style>
