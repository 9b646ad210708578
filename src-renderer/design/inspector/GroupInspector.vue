<script setup lang="ts">
import { BookmarkPlus, X } from '@lucide/vue'
import { toggleKnob, updateGroup } from '../../../src-core/patch/groups.ts'
import { membersOf } from '../../../src-core/patch/items.ts'
import type { Group, Knob } from '../../../src-core/patch/schema.ts'
import UiButton from '../../ui/UiButton.vue'
import CommandButton from '../CommandButton.vue'
import { COMMANDS } from '../commands.ts'
import KnobSlider from '../KnobSlider.vue'
import { usePatch } from '../patch.ts'
import { useSavedGroups } from '../saved-groups.ts'
import InspectorTitle from './InspectorTitle.vue'
import KnobChooser from './KnobChooser.vue'

const props = defineProps<{ group: Group }>()

const editor = usePatch()
const savedGroups = useSavedGroups()

function rename(label: string | undefined): void {
  if (label) editor.edit((patch) => updateGroup(patch, props.group.id, () => ({ label })))
}

function toggle(knob: Knob): void {
  editor.edit((patch) => toggleKnob(patch, props.group.id, knob))
}
</script>

<template>
  <InspectorTitle what="Group" :name="group.label" @rename="rename" />
  <section>
    <h2>Knobs</h2>
    <p v-if="group.knobs.length === 0" class="dim">Choose the parameters to show on the group.</p>
    <div v-for="(knob, index) in group.knobs" :key="`${knob.node}:${knob.param}`" class="row">
      <KnobSlider class="spacer" :knob="knob" />
      <UiButton :label="`Remove knob ${index + 1}`" :icon="X" icon-only @click="toggle(knob)" />
    </div>
    <KnobChooser
      label="Add a knob"
      :nodes="membersOf(editor.patch, group.id)"
      :taken="group.knobs"
      @choose="toggle"
    />
  </section>
  <section>
    <CommandButton :command="COMMANDS.open" labelled />
    <CommandButton :command="COMMANDS.unfold" labelled />
    <UiButton
      label="Save to the palette"
      :icon="BookmarkPlus"
      @click="savedGroups.save(group.id)"
    />
  </section>
</template>

<style scoped>
.row {
  display: flex;
  gap: 4px;
}
</style>
