<script setup lang="ts">
import { ref } from 'vue'
import { openFolder } from '../analyze/import/folder.ts'
import { droppedFiles } from './dropped-files.ts'
import { openFiles, openSets } from './openers.ts'

const depth = ref(0)

function onFileDrag(
  name: 'dragenter' | 'dragover' | 'dragleave' | 'drop',
  handle: (transfer: DataTransfer) => unknown,
): void {
  window.addEventListener(name, (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return
    event.preventDefault()
    handle(event.dataTransfer)
  })
}

onFileDrag('dragenter', () => depth.value++)
onFileDrag('dragleave', () => depth.value--)
onFileDrag('dragover', (transfer) => (transfer.dropEffect = 'copy'))
onFileDrag('drop', async (transfer) => {
  depth.value = 0
  const { loose, folders } = await droppedFiles(transfer)
  await openFiles(loose)
  const held = folders.flat()
  const others = [...(await openSets(held)).keys()]
  const wereAllSets = held.length > 0 && others.length === 0
  if (folders.length > 0 && !wereAllSets) await openFolder(others)
})
</script>

<template>
  <div v-if="depth > 0" class="zone">Drop to open</div>
</template>

<style scoped>
.zone {
  position: fixed;
  z-index: 30;
  inset: 8px;
  display: grid;
  place-items: center;
  border: 2px dashed var(--accent);
  border-radius: 12px;
  background: rgb(17 19 23 / 85%);
  font-size: 20px;
  pointer-events: none;
}
</style>
