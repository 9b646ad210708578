<script setup lang="ts">
import { Plus } from '@lucide/vue'
import { addMacro } from '../../../src-core/patch/macros.ts'
import UiButton from '../../ui/UiButton.vue'
import UiText from '../../ui/UiText.vue'
import { usePatch } from '../patch.ts'
import MacroControl from './MacroControl.vue'

const editor = usePatch()

function setTags(text: string): void {
  const tags = [
    ...new Set(
      text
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
    <h2>Macros</h2>
    <MacroControl v-for="macro in editor.patch.macros" :key="macro.id" :macro="macro" />
    <UiButton
      label="Add a macro"
      title="One knob that moves many parameters"
      :icon="Plus"
      @click="editor.edit(addMacro)"
    />
  </section>
  <section>
    <h2>Notes</h2>
    <UiText
      aria-label="Notes"
      :rows="7"
      maxlength="20000"
      placeholder="What is this sound for?"
      :value="editor.patch.notes"
      @change="editor.edit((patch) => ({ ...patch, notes: $event }))"
    />
    <h2>Tags</h2>
    <UiText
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
    <p><kbd>N</kbd> adds a node, and <kbd>?</kbd> lists every key.</p>
  </section>
</template>

<style scoped>
textarea {
  padding: 6px 8px;
  resize: vertical;
}
</style>
