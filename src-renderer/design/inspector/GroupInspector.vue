<script setup lang="ts">
import { BookmarkPlus, X } from '@lucide/vue'
import { toggleKnob, updateGroup } from '../../../src-core/patch/groups.ts'
import { membersOf } from '../../../src-core/patch/items.ts'
import { USUAL_VOICES } from '../../../src-core/patch/polyphony.ts'
import { MAX_VOICES, type Group, type Knob } from '../../../src-core/patch/schema.ts'
import UiButton from '../../ui/UiButton.vue'
import UiSlider from '../../ui/UiSlider.vue'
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

function setVoices(count: number, gesture?: string): void {
  const voices = Math.round(count)
  editor.edit((patch) => updateGroup(patch, props.group.id, () => ({ voices })), gesture)
}

function toggle(knob: Knob): void {
  editor.edit((patch) => toggleKnob(patch, props.group.id, knob))
}
</script>

<template>
  <InspectorTitle what="Group" :name="group.label" @rename="rename" />
  <section v-if="membersOf(editor.patch, group.id).some(({ type }) => type === 'note')">
    <UiSlider
      label="Voices"
      :value="group.voices ?? USUAL_VOICES"
      :range="{ min: 1, max: MAX_VOICES, unit: '' }"
      :initial="USUAL_VOICES"
      @change="setVoices"
    />
    <p class="dim">The notes that it plays at once. One more takes over the voice least missed.</p>
  </section>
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
