<script setup lang="ts">
import { ChevronRight, Ear, Headphones, TriangleAlert } from '@lucide/vue'
import { computed } from 'vue'
import { nodeTitle } from '../../../src-core/nodes/catalogue.ts'
import { findNode } from '../../../src-core/patch/edits.ts'
import { useListening } from '../../audio/listening.ts'
import { usePlayer } from '../../audio/player.ts'
import UiButton from '../../ui/UiButton.vue'
import CommandButton from '../CommandButton.vue'
import { COMMANDS, isEnabled } from '../commands.ts'
import { useHearing } from '../hearing.ts'
import { usePatch } from '../patch.ts'
import { useView } from '../view.ts'
import type { ViewCommands } from './view-commands.ts'

defineProps<{ commands: ViewCommands }>()

const [editor, view, listening, player] = [usePatch(), useView(), useListening(), usePlayer()]
const heard = computed(() => listening.heardEnd && findNode(editor.patch, listening.heardEnd.node))
const broken = computed(() => [...new Set(player.program.problems.map(({ nodeId }) => nodeId))])
const lacksOutput = computed(() => editor.patch.nodes.every(({ type }) => type !== 'output'))
const soloText = computed(() =>
  listening.soloNodes.length === 1
    ? nodeTitle(listening.soloNodes[0])
    : `${listening.soloNodes.length} nodes`,
)

function nextBroken(): void {
  const at = broken.value.indexOf(editor.selectedIds[0])
  view.select([broken.value[(at + 1) % broken.value.length]])
  view.fitRequests++
}
</script>

<template>
  <div class="bar states">
    <template v-if="view.group">
      <UiButton label="Whole patch" title="Leave the group (Esc)" @click="view.open(undefined)" />
      <ChevronRight :size="14" />
      <strong class="truncate">{{ view.group.label }}</strong>
    </template>
    <span class="spacer" />
    <UiButton
      v-if="broken.length > 0"
      class="broken"
      :label="`${broken.length} cannot play`"
      title="Select the next broken node"
      :icon="TriangleAlert"
      @click="nextBroken"
    />
    <UiButton
      v-if="heard"
      class="active"
      :label="`Hearing ${nodeTitle(heard)} alone`"
      title="Hear the whole patch again (Esc)"
      :icon="Ear"
      @click="useHearing().stop"
    />
    <UiButton
      v-else-if="listening.soloNodes.length > 0"
      class="active"
      :label="`Solo: ${soloText}`"
      title="End the solo"
      :icon="Headphones"
      @click="listening.soloIds = []"
    />
  </div>
  <p v-if="lacksOutput" class="hint dim">
    Nothing is heard without an Output. Add one from the palette, or press <kbd>N</kbd>.
  </p>
  <p v-else-if="editor.patch.wires.length === 0" class="hint dim">
    Add a source from the palette, or press <kbd>N</kbd>. Then drag from its socket to the Output.
  </p>
  <div class="bar tools" role="group" aria-label="Graph tools">
    <CommandButton
      v-for="command in [
        commands.add,
        COMMANDS.comment,
        COMMANDS.tidy,
        commands.zoomOut,
        commands.zoomIn,
        commands.fit,
        commands.minimap,
        commands.shortcuts,
      ]"
      :key="command.label"
      :command="command"
    />
    <CommandButton v-if="isEnabled(commands.voices)" :command="commands.voices" labelled />
  </div>
</template>

<style scoped>
.bar {
  position: absolute;
  z-index: 5;
  left: 8px;
  display: flex;
  align-items: center;
}
.states {
  top: 8px;
  right: 8px;
  gap: 6px;
  pointer-events: none;
}
.states button {
  max-width: 40%;
  overflow: hidden;
  pointer-events: auto;
}
.tools {
  bottom: 8px;
  padding: 2px;
  border: 1px solid var(--line);
  border-radius: 8px;
  background: var(--panel);
}
.active {
  color: var(--accent);
}
.broken {
  color: var(--bad);
}
.hint {
  position: absolute;
  top: 44px;
  width: 100%;
  text-align: center;
  pointer-events: none;
}
</style>
