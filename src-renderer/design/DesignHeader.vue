<script setup lang="ts">
import { Download, FilePlus2, FolderOpen, Redo2, Save, Undo2 } from '@lucide/vue'
import { MAX_NAME_LENGTH } from '../../src-core/patch/schema.ts'
import { usePlayer } from '../audio/player.ts'
import { openAnyFile } from '../shell/desktop.ts'
import { useShortcut } from '../shell/shortcuts.ts'
import WindowSlot from '../shell/WindowSlot.vue'
import UiButton from '../ui/UiButton.vue'
import UiSelect from '../ui/UiSelect.vue'
import UiText from '../ui/UiText.vue'
import ComparisonSwitch from './ComparisonSwitch.vue'
import { usePatchFiles } from './patch-files.ts'
import { usePatch } from './patch.ts'

const editor = usePatch()
const files = usePatchFiles()
const player = usePlayer()

function rename(text: string): void {
  const name = text.trim()
  if (name) editor.edit((patch) => ({ ...patch, name }))
}

/** Leaving the field first commits whatever is being typed. */
function save(): Promise<void> {
  if (document.activeElement?.matches('input, textarea'))
    (document.activeElement as HTMLElement).blur()
  return files.save()
}

useShortcut({ keys: ['Mod+S'], label: 'Save the patch', whileTyping: true, press: save })
useShortcut({ keys: ['Mod+O'], label: 'Open a file', whileTyping: true, press: openAnyFile })
useShortcut({ keys: ['Mod+Z'], label: 'Undo', workspace: 'design', press: editor.undo })
useShortcut({
  keys: ['Mod+Shift+Z', 'Mod+Y'],
  label: 'Redo',
  workspace: 'design',
  press: editor.redo,
})
useShortcut({
  keys: ['X'],
  label: 'Switch between A and B',
  workspace: 'design',
  press: editor.switchSide,
})
</script>

<template>
  <div class="toolbar">
    <UiText
      class="name"
      aria-label="Patch name"
      :value="editor.patch.name"
      :maxlength="MAX_NAME_LENGTH"
      @change="rename"
      @keydown.enter="($event.target as HTMLElement).blur()"
    />
    <span v-if="editor.isUnsaved" class="tag unsaved">Unsaved</span>
    <span v-else-if="editor.origin" class="tag">{{
      editor.origin.factory ? 'Factory' : `Version ${editor.origin.version}`
    }}</span>
    <div class="group">
      <UiButton label="Save" :icon="Save" icon-only @click="save" />
      <UiButton label="New patch" :icon="FilePlus2" icon-only @click="files.openNew" />
      <UiButton label="Open a file" :icon="FolderOpen" icon-only @click="openAnyFile" />
      <UiButton label="Export the patch" :icon="Download" icon-only @click="files.exportFile" />
    </div>
    <div class="group">
      <UiButton
        label="Undo"
        :icon="Undo2"
        icon-only
        :disabled="!editor.canUndo"
        @click="editor.undo"
      />
      <UiButton
        label="Redo"
        :icon="Redo2"
        icon-only
        :disabled="!editor.canRedo"
        @click="editor.redo"
      />
    </div>
    <ComparisonSwitch class="group" />
    <span class="spacer" />
    <UiSelect
      v-if="player.program.busChannels.interior > 0 || player.bus === 'interior'"
      v-model="player.bus"
      label="Listen to"
      title="The bus to listen to"
      hide-label
      class="bus"
      :choices="{ exterior: 'Exterior', interior: 'Interior' }"
    />
    <WindowSlot name="design-header" />
  </div>
</template>

<style scoped>
.name {
  min-width: 70px;
  max-width: 300px;
  field-sizing: content;
  border-color: transparent;
  background: none;
  font-size: 15px;
  font-weight: 600;
  text-overflow: ellipsis;
}
.name:hover,
.name:focus {
  border-color: var(--line-strong);
}
.toolbar .bus {
  flex: none;
}
.unsaved {
  background: var(--accent-wash);
  color: var(--accent);
}
.group {
  display: flex;
  padding-left: 8px;
  border-left: 1px solid var(--line);
}
</style>
