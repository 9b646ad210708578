<script setup lang="ts">
import UiButton from '../ui/UiButton.vue'
import { isEnabled, type Command } from './commands.ts'
import { keyName } from './key-names.ts'

defineProps<{ command: Command; labelled?: boolean }>()
</script>

<template>
  <UiButton
    :label="command.label"
    :icon="command.icon"
    :icon-only="!labelled"
    :title="
      command.refusal?.() ??
      (command.keys ? `${command.label} (${keyName(command.keys[0])})` : command.label)
    "
    :pressed="command.isOn?.()"
    :disabled="!isEnabled(command)"
    @click="command.run()"
  />
</template>
