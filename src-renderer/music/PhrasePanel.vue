<script setup lang="ts">
import { FileMusic, Play } from '@lucide/vue'
import { computed, ref } from 'vue'
import { MAX_MIDI_BYTES } from '../../src-core/music/midi-file.ts'
import { phraseFromScore } from '../../src-core/music/phrase-from-score.ts'
import { PHRASE_BEATS, phraseSchema, putNote, type Phrase } from '../../src-core/music/phrase.ts'
import { readScore } from '../../src-core/music/score.ts'
import declaration from '../../src-core/nodes/sequence.ts'
import { setParam, updateNode } from '../../src-core/patch/edits.ts'
import type { PatchNode } from '../../src-core/patch/schema.ts'
import { usePlayer } from '../audio/player.ts'
import { usePatch } from '../design/patch.ts'
import { chooseFiles, readSmallFile } from '../shell/files.ts'
import { useNotices } from '../shell/notices.ts'
import UiButton from '../ui/UiButton.vue'
import UiNumber from '../ui/UiNumber.vue'
import UiSelect from '../ui/UiSelect.vue'
import PianoRoll from './PianoRoll.vue'

/** By the steps in a beat. */
const GRIDS = { 1: '1/4', 2: '1/8', 3: '1/8 triplet', 4: '1/16', 8: '1/32', 96: 'Free' }

const props = defineProps<{ node: PatchNode }>()

const [editor, player, notices] = [usePatch(), usePlayer(), useNotices()]
const grid = ref('4')
const chosen = ref<number>()
const phrase = computed(
  () => phraseSchema.safeParse(props.node.data).data ?? (declaration.data?.initial as Phrase),
)
const chosenNote = computed(() => phrase.value.notes.at(chosen.value ?? Infinity))
const beat = computed(() =>
  player.isPlaying ? player.values?.[player.slotOf(props.node.id, 'beat') ?? NaN] : undefined,
)

function change(data: Phrase): void {
  editor.edit((patch) => updateNode(patch, props.node.id, () => ({ data })))
}

function setVelocity(velocity: number): void {
  if (chosen.value !== undefined && chosenNote.value)
    change(putNote(phrase.value, chosen.value, { ...chosenNote.value, velocity }))
}

function play(): void {
  const source = player.slotOf(props.node.id, 'notes')
  if (source === undefined)
    return notices.show(
      'warning',
      'Nothing plays this phrase yet. Add an instrument from the palette, and wire Notes to it.',
    )
  player.isPlaying = true
  player.send({ kind: 'note', event: { kind: 'replay', source } })
}

async function importMidi(): Promise<void> {
  const [file] = await chooseFiles('.mid,.midi,.rmi')
  if (!file) return
  const score = await readSmallFile(file, MAX_MIDI_BYTES, readScore)
  const { phrase: data, tempoBpm, warning } = phraseFromScore(score)
  const { id } = props.node
  editor.edit((patch) =>
    setParam(
      updateNode(patch, id, () => ({ data })),
      id,
      'tempoBpm',
      tempoBpm,
    ),
  )
  if (warning) notices.show('warning', `${file.name}: ${warning}`)
}
</script>

<template>
  <section aria-label="Phrase">
    <header>
      <UiButton label="Play the phrase" :icon="Play" icon-only @click="play" />
      <UiButton label="Import MIDI" :icon="FileMusic" @click="importMidi" />
      <UiSelect v-model="grid" label="Grid" :choices="GRIDS" />
      <label>
        <span class="dim">Length</span>
        <UiNumber
          v-bind="PHRASE_BEATS"
          label="Phrase length"
          :value="phrase.lengthBeats"
          @change="change({ ...phrase, lengthBeats: $event })"
        />
      </label>
      <label v-if="chosenNote">
        <span class="dim">Velocity</span>
        <UiNumber
          label="Note velocity"
          unit=""
          :min="1"
          :max="127"
          :value="chosenNote.velocity"
          @change="setVelocity"
        />
      </label>
      <span v-else class="dim truncate">Click adds a note; double-click removes it.</span>
    </header>
    <PianoRoll
      v-model:chosen="chosen"
      :phrase="phrase"
      :step-beats="1 / Number(grid)"
      :playing-beat="beat"
      @change="change"
    />
  </section>
</template>

<style scoped>
header {
  display: flex;
  align-items: center;
  gap: 10px;
  padding: 4px 10px;
  white-space: nowrap;
}
header :deep(.field) {
  flex: none;
}
</style>
