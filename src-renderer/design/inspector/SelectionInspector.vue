<script setup lang="ts">
import { ALIGN_COMMANDS } from '../align-commands.ts'
import CommandButton from '../CommandButton.vue'
import { COMMANDS } from '../commands.ts'

defineProps<{ count: number }>()
</script>

<template>
  <div class="toolbar">
    <h1 class="spacer">{{ count }} selected</h1>
    <div>
      <CommandButton
        v-for="command in [COMMANDS.bypass, COMMANDS.solo, COMMANDS.remove]"
        :key="command.label"
        :command="command"
      />
    </div>
  </div>
  <section>
    <h2>Arrange</h2>
    <div class="row">
      <CommandButton v-for="command in ALIGN_COMMANDS" :key="command.label" :command="command" />
    </div>
    <CommandButton :command="{ ...COMMANDS.tidy, label: 'Lay out the selection' }" labelled />
  </section>
  <section>
    <CommandButton :command="COMMANDS.fold" labelled />
    <CommandButton :command="{ ...COMMANDS.comment, label: 'Frame with a comment' }" labelled />
    <CommandButton :command="COMMANDS.duplicate" labelled />
  </section>
</template>

<style scoped>
.row {
  display: flex;
  justify-content: space-between;
}
</style>
