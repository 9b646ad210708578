<script setup lang="ts">
import { usePatch } from '../patch.ts'

const editor = usePatch()

const typed = (event: Event): string => (event.target as HTMLInputElement).value

function setTags(event: Event): void {
  const tags = [
    ...new Set(
      typed(event)
        .split(',')
        .map((tag) => tag.trim().slice(0, 80))
        .filter(Boolean),
    ),
  ].slice(0, 100)
  editor.edit((patch) => ({ ...patch, tags }))
}
</script>

<template>
  <div class="toolbar"><h1>Patch</h1></div>
  <section>
    <h2>Notes</h2>
    <textarea
      aria-label="Notes"
      rows="7"
      maxlength="20000"
      placeholder="What is this sound for?"
      :value="editor.patch.notes"
      @change="editor.edit((patch) => ({ ...patch, notes: typed($event) }))"
    />
    <h2>Tags</h2>
    <input
      aria-label="Tags"
      placeholder="Separated by commas"
      :value="editor.patch.tags.join(', ')"
      @change="setTags"
    />
  </section>
  <section class="dim">
    <p>Select a node to edit it.</p>
    <p>Drop a recording anywhere to make a sound from it.</p>
    <p><kbd>Space</kbd> plays, and <kbd>↑</kbd> accelerates.</p>
  </section>
</template>

<style scoped>
textarea {
  padding: 6px 8px;
  resize: vertical;
}
</style>
