<script setup lang="ts">
import { FolderPlus, Plus, Trash2, TriangleAlert } from '@lucide/vue'
import UiButton from '../ui/UiButton.vue'
import { describeRecording } from './describe-recording.ts'
import { importFiles, importFolder } from './import/choose.ts'
import { useRecordings } from './recordings.ts'

const recordings = useRecordings()
</script>

<template>
  <aside aria-label="Recordings">
    <div class="toolbar">
      <h2 class="spacer">Recordings</h2>
      <UiButton label="Import" :icon="Plus" icon-only @click="importFiles" />
      <UiButton label="Add a folder" :icon="FolderPlus" icon-only @click="importFolder" />
    </div>
    <ul>
      <li v-for="recording in recordings.list" :key="recording.id">
        <button
          class="entry"
          :title="recording.name"
          :aria-current="recording.id === recordings.current?.id"
          @click="recordings.show(recording)"
        >
          <span class="truncate">{{ recording.name }}</span>
          <small class="dim">
            {{ describeRecording(recording) }}
            <TriangleAlert
              v-if="recording.warnings.length > 0"
              :size="11"
              role="img"
              aria-hidden="false"
              aria-label="has warnings"
            />
          </small>
        </button>
        <UiButton
          class="remove"
          label="Remove"
          :icon="Trash2"
          icon-only
          @click="recordings.remove(recording)"
        />
      </li>
    </ul>
  </aside>
</template>

<style scoped>
aside {
  display: flex;
  flex: none;
  flex-direction: column;
  width: clamp(184px, 14vw, 260px);
  border-right: 1px solid var(--line);
  background: var(--panel);
}
.toolbar {
  gap: 0;
  padding: 0 8px 0 14px;
}
ul {
  padding: 6px;
  overflow-y: auto;
}
li {
  position: relative;
}
.entry {
  display: grid;
  width: 100%;
  padding: 6px 8px;
  border-radius: 6px;
  text-align: left;
}
li:hover .entry,
.entry[aria-current='true'] {
  background: var(--raised);
}
.entry[aria-current='true'] span {
  color: var(--accent);
}
small svg {
  color: var(--accent);
  vertical-align: -1px;
}
li .remove {
  position: absolute;
  top: 9px;
  right: 4px;
  background: var(--raised);
  opacity: 0;
}
li:hover .remove,
li .remove:focus-visible {
  opacity: 1;
}
</style>
