<script setup lang="ts">
import { TabsContent, TabsList, TabsRoot, TabsTrigger } from 'reka-ui'
import { useRecordings } from './recordings.ts'
import { useSelection } from './selection.ts'
import { TOOLS } from './tools.ts'

const recordings = useRecordings()
const selection = useSelection()
</script>

<template>
  <TabsRoot v-model="selection.tool" as="aside" class="tools" aria-label="Tools">
    <TabsList class="tabs" aria-label="Tools">
      <TabsTrigger v-for="tool in TOOLS" :key="tool.id" :value="tool.id" class="tab">
        {{ tool.label }}
      </TabsTrigger>
    </TabsList>
    <TabsContent v-for="tool in TOOLS" :key="tool.id" :value="tool.id" class="panel">
      <component :is="tool.panel" v-if="recordings.sound" />
      <p v-else class="dim">The tools are ready once the file is in the library.</p>
    </TabsContent>
  </TabsRoot>
</template>

<style scoped>
.tools {
  display: flex;
  flex: none;
  flex-direction: column;
  width: clamp(336px, 25vw, 460px);
  border-left: 1px solid var(--line);
  background: var(--panel);
}
.tabs {
  display: flex;
  flex: none;
  flex-wrap: wrap;
  padding: 9px 4px 8px;
  border-bottom: 1px solid var(--line);
}
.tab {
  flex: auto;
  height: 28px;
  padding: 0 2px;
  border-radius: 6px;
  color: var(--dim);
  font-size: 12px;
  font-weight: 500;
}
.tab:hover {
  color: var(--text);
}
.tab[aria-selected='true'] {
  background: var(--accent-wash);
  color: var(--accent);
}
.panel {
  flex: 1;
  min-height: 0;
  padding: 12px;
  overflow-y: auto;
}
</style>
