<script setup lang="ts">
import { useTemplateRef } from 'vue'
import type { Place } from '../../../src-core/patch/placement.ts'
import UiPopover from '../../ui/UiPopover.vue'
import type { Command } from '../commands.ts'
import { keyName } from '../key-names.ts'

defineProps<{ at: Place; label: string; sections: Command[][] }>()
const emit = defineEmits<{ close: [] }>()

const menu = useTemplateRef('menu')

function step(by: number): void {
  const entries = [...(menu.value?.querySelectorAll('button') ?? [])]
  const at = entries.findIndex((entry) => entry === document.activeElement)
  entries.at((at + by) % entries.length)?.focus()
}

function choose(command: Command): unknown {
  emit('close')
  return command.run()
}
</script>

<template>
  <UiPopover :label="label" :at="at" @close="emit('close')">
    <div
      ref="menu"
      role="menu"
      :aria-label="label"
      @keydown.down.prevent="step(1)"
      @keydown.up.prevent="step(-1)"
    >
      <div
        v-for="(section, index) in sections.filter(({ length }) => length > 0)"
        :key="index"
        role="group"
      >
        <button
          v-for="(command, place) in section"
          :key="place"
          :role="command.isOn ? 'menuitemcheckbox' : 'menuitem'"
          :aria-checked="command.isOn?.()"
          @pointermove="($event.currentTarget as HTMLElement).focus()"
          @click="choose(command)"
        >
          {{ command.label }}
          <span v-if="command.keys" class="dim" aria-hidden="true">{{
            keyName(command.keys[0])
          }}</span>
        </button>
      </div>
    </div>
  </UiPopover>
</template>

<style scoped>
[role='group'] + [role='group'] {
  margin-top: 4px;
  padding-top: 4px;
  border-top: 1px solid var(--line);
}
button {
  display: flex;
  justify-content: space-between;
  gap: 28px;
  width: 100%;
  min-width: 150px;
  padding: 4px 10px;
  border-radius: 5px;
  white-space: nowrap;
}
button:focus {
  outline: 0;
  background: var(--raised);
}
[aria-checked='true'] {
  color: var(--accent);
}
</style>
