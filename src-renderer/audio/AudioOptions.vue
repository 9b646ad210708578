<script setup lang="ts">
import { SlidersHorizontal } from '@lucide/vue'
import { shallowRef } from 'vue'
import UiButton from '../ui/UiButton.vue'
import UiPopover from '../ui/UiPopover.vue'
import UiSelect from '../ui/UiSelect.vue'
import { useOutputs } from './outputs.ts'
import { useRecorder } from './recorder.ts'

const outputs = useOutputs()
const recorder = useRecorder()
const button = shallowRef<DOMRect>()

function open({ currentTarget }: MouseEvent): void {
  button.value = (currentTarget as HTMLElement).getBoundingClientRect()
}
</script>

<template>
  <UiButton
    label="Audio options"
    :icon="SlidersHorizontal"
    icon-only
    aria-haspopup="dialog"
    @click="open"
  />
  <UiPopover
    v-if="button"
    label="Audio options"
    :at="{ x: button.x, y: button.y - 8 }"
    above
    @close="button = undefined"
  >
    <div class="options">
      <template v-if="outputs.canChoose">
        <UiSelect
          label="Audio output"
          :choices="outputs.choices"
          :model-value="outputs.chosenId"
          @update:model-value="outputs.choose"
        />
        <UiButton
          v-if="outputs.areHidden"
          label="List all outputs"
          title="The browser asks for the microphone before it names its outputs. Nothing is recorded."
          @click="outputs.reveal"
        />
      </template>
      <p v-else class="dim">
        This browser plays through the system’s output. Choose it in the sound settings.
      </p>
      <UiSelect
        v-model="recorder.weighting"
        label="Record as"
        :choices="{ plain: 'Plain', A: 'A-weighted' }"
      />
      <p class="dim">
        {{
          recorder.isRecording
            ? 'A change applies to the next recording.'
            : 'Record saves what is playing as a 44.1 kHz WAV, before the volume and the limiter.'
        }}
      </p>
    </div>
  </UiPopover>
</template>

<style scoped>
.options {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 10px;
  width: 310px;
  padding: 8px;
}
.options :deep(select) {
  width: 200px;
}
p {
  font-size: 12px;
}
</style>
