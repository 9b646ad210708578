<script setup lang="ts">
import { Link2, X } from '@lucide/vue'
import { computed } from 'vue'
import { granularVoices, setLinked } from '../../../src-core/patch/voices.ts'
import UiButton from '../../ui/UiButton.vue'
import { usePatch } from '../patch.ts'
import { useView } from '../view.ts'
import VoiceStrip from './VoiceStrip.vue'

const editor = usePatch()
const view = useView()
const voices = computed(() => granularVoices(editor.patch))
const areLinked = computed(() => voices.value.every(({ node }) => node.linked?.includes('window')))
</script>

<template>
  <section v-if="view.showsVoices && voices.length > 0" class="panel" aria-label="Granular voices">
    <header>
      <h2>Granular voices</h2>
      <span class="spacer" />
      <UiButton
        v-if="voices.length > 1"
        label="Link windows"
        title="Every voice takes the first one’s window, and they move together."
        :icon="Link2"
        :pressed="areLinked"
        @click="editor.edit((patch) => setLinked(patch, 'granular', 'window', !areLinked))"
      />
      <UiButton label="Close the voices" :icon="X" icon-only @click="view.showsVoices = false" />
    </header>
    <div class="voices">
      <VoiceStrip
        v-for="(voice, index) in voices"
        :key="voice.node.id"
        :voice="voice"
        :number="index + 1"
      />
    </div>
  </section>
</template>

<style scoped>
.panel {
  display: flex;
  flex: none;
  flex-direction: column;
  max-height: 68%;
  border-top: 1px solid var(--line);
  background: var(--panel);
}
header {
  display: flex;
  align-items: center;
  gap: 6px;
  padding: 4px 6px 2px 12px;
}
.voices {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  overflow-y: auto;
}
</style>
