<script setup lang="ts">
import { Download, FolderOpen, Music, RotateCcw } from '@lucide/vue'
import { computed, ref } from 'vue'
import { DRUMS, programName } from '../../src-core/music/programs.ts'
import { playsNotes } from '../../src-core/patch/polyphony.ts'
import { counted } from '../../src-core/quantity.ts'
import { usePatch } from '../design/patch.ts'
import { chooseFiles } from '../shell/files.ts'
import EmptyState from '../ui/EmptyState.vue'
import UiButton from '../ui/UiButton.vue'
import UiSelect from '../ui/UiSelect.vue'
import { usePiecePlayback } from './piece-playback.ts'
import { PATCH_IN_DESIGN, usePiece } from './piece.ts'
import PieceTransport from './PieceTransport.vue'
import { useReadyMade } from './ready-made.ts'
import ScoreView from './ScoreView.vue'

const [store, playback, readyMade, editor] = [
  usePiece(),
  usePiecePlayback(),
  useReadyMade(),
  usePatch(),
]
const marked = ref<number>()

const choices = computed(() => ({
  ...Object.fromEntries(readyMade.instruments.map(({ id, name }) => [id, name])),
  ...((playsNotes(editor.patch) || store.references.includes(PATCH_IN_DESIGN)) && {
    [PATCH_IN_DESIGN]: `In Design: ${editor.patch.name}`,
  }),
}))

async function choose(): Promise<void> {
  const [file] = await chooseFiles('.mid,.midi,.rmi')
  if (file) await store.open(file)
}

function toggleMute(part: number): void {
  const others = store.muted.filter((other) => other !== part)
  store.muted = others.length < store.muted.length ? others : [...others, part]
}
</script>

<template>
  <div class="midi">
    <EmptyState
      v-if="!store.piece"
      :icon="Music"
      title="Hear a melody on your instruments"
      text="Drop a MIDI file here. To make it a chime, select a Sequence node in Design and import it there."
    >
      <UiButton label="Open a MIDI file" :icon="FolderOpen" primary @click="choose" />
    </EmptyState>
    <template v-else>
      <div class="toolbar">
        <h1 class="truncate">{{ store.piece.name }}</h1>
        <span class="tag">{{ counted(store.piece.score.noteCount, 'note') }}</span>
        <UiButton label="Open a MIDI file" :icon="FolderOpen" icon-only @click="choose" />
        <PieceTransport :length-s="store.piece.score.lengthS" />
        <span class="spacer" />
        <UiButton
          v-if="Object.keys(store.programMap).length > 0"
          label="Usual instruments"
          :icon="RotateCcw"
          @click="store.setProgramMap({})"
        />
        <UiButton label="Export WAV" :icon="Download" @click="store.exportAs('wav')" />
        <UiButton label="Export M4A" :icon="Download" @click="store.exportAs('m4a')" />
      </div>
      <ScoreView
        class="score"
        :score="store.piece.score"
        :position-s="playback.positionS"
        :muted="store.muted"
        :marked="marked"
        @seek="playback.seek"
      />
      <div class="parts">
        <table aria-label="Parts" @pointerleave="marked = undefined">
          <thead>
            <tr>
              <th>Heard</th>
              <th>Channel</th>
              <th>Track</th>
              <th>Program</th>
              <th>Notes</th>
              <th>Played on</th>
            </tr>
          </thead>
          <tbody>
            <tr
              v-for="({ channel, name, program, notes }, part) in store.piece.score.parts"
              :key="part"
              @pointerenter="marked = part"
            >
              <td>
                <input
                  type="checkbox"
                  :aria-label="`Hear part ${part + 1}`"
                  :checked="!store.muted.includes(part)"
                  @change="toggleMute(part)"
                />
              </td>
              <td>{{ channel }}</td>
              <td>{{ name }}</td>
              <td>
                {{ programName(program) }}
                <span v-if="program !== DRUMS" class="dim">({{ program }})</span>
              </td>
              <td>{{ notes.length }}</td>
              <td>
                <UiSelect
                  :label="`Instrument of part ${part + 1}`"
                  hide-label
                  :choices="choices"
                  :model-value="store.references[part]"
                  @update:model-value="
                    store.setProgramMap({ ...store.programMap, [program]: $event })
                  "
                />
              </td>
            </tr>
          </tbody>
        </table>
      </div>
    </template>
  </div>
</template>

<style scoped>
.midi {
  display: flex;
  flex-direction: column;
}
.score {
  flex: 1;
}
.parts {
  max-height: 45%;
  overflow-y: auto;
  border-top: 1px solid var(--line);
}
thead {
  position: sticky;
  top: 0;
  background: var(--panel);
}
td {
  padding-block: 3px;
}
</style>
