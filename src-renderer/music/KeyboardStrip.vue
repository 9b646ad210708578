<script setup lang="ts">
import { Cable, ChevronLeft, ChevronRight, Keyboard } from '@lucide/vue'
import { computed } from 'vue'
import { isBlackKey, keyName } from '../../src-core/music/keys.ts'
import { useMidi } from '../drive/midi.ts'
import { useNotices } from '../shell/notices.ts'
import UiButton from '../ui/UiButton.vue'
import UiSlider from '../ui/UiSlider.vue'
import { BASE_KEYS, shiftOctave, useComputerKeys } from './computer-keys.ts'
import { useKeyboard } from './keyboard.ts'

const KEYS_BELOW = 12
const KEY_COUNT = 37
const WHITE_KEYS = 22

const keyboard = useKeyboard()
const midi = useMidi()
useComputerKeys()

const keys = computed(() => {
  let whites = 0
  return Array.from({ length: KEY_COUNT }, (_, i) => {
    const key = keyboard.baseKey - KEYS_BELOW + i
    const isBlack = isBlackKey(key)
    const [left, width] = isBlack ? [whites - 0.32, 0.64] : [whites++, 1]
    const percent = (share: number): string => `${(100 * share) / WHITE_KEYS}%`
    return { key, isBlack, style: { left: percent(left), width: percent(width) } }
  })
})

let held: number | undefined

function hold(key: number | undefined): void {
  if (key === held) return
  if (held !== undefined) keyboard.release(held)
  if (key !== undefined) keyboard.press(key)
  held = key
}

async function connect(): Promise<void> {
  await midi.connect()
  const notices = useNotices()
  if (midi.problem) notices.show('error', midi.problem)
  else if (midi.devices.length > 0) notices.show('done', `Listening to ${midi.devices.join(', ')}.`)
  else notices.show('done', 'No MIDI keyboard yet. Plug one in, and it plays at once.')
}
</script>

<template>
  <section aria-label="Keyboard" class="strip">
    <div class="sources">
      <UiButton
        label="Computer keys"
        title="A to L play notes, with the row above for the black keys. Z and X change the octave."
        :icon="Keyboard"
        :pressed="keyboard.usesComputerKeys"
        @click="keyboard.usesComputerKeys = !keyboard.usesComputerKeys"
      />
      <UiButton
        label="MIDI keyboard"
        :icon="Cable"
        :pressed="midi.devices.length > 0"
        @click="connect"
      />
    </div>
    <UiButton
      label="An octave down"
      :icon="ChevronLeft"
      icon-only
      :disabled="keyboard.baseKey === BASE_KEYS.min"
      @click="shiftOctave(-12)"
    />
    <div class="keys" @pointerleave="hold(undefined)" @pointerup="hold(undefined)">
      <div
        v-for="{ key, isBlack, style } in keys"
        :key="key"
        :data-key="keyName(key)"
        :class="{ black: isBlack, down: keyboard.sounding.has(key) }"
        :style="style"
        @pointerdown.left.prevent="hold(key)"
        @pointerenter="$event.buttons === 1 && held !== undefined && hold(key)"
      >
        {{ key % 12 === 0 ? keyName(key) : '' }}
      </div>
    </div>
    <UiButton
      label="An octave up"
      :icon="ChevronRight"
      icon-only
      :disabled="keyboard.baseKey === BASE_KEYS.max"
      @click="shiftOctave(12)"
    />
    <UiSlider
      class="velocity"
      label="Velocity"
      :value="keyboard.velocity"
      :range="{ min: 1, max: 127, unit: '' }"
      :initial="100"
      @change="keyboard.velocity = $event"
    />
  </section>
</template>

<style scoped>
.strip {
  display: flex;
  align-items: center;
  gap: 4px;
  padding: 5px 10px;
}
.sources {
  display: grid;
  gap: 3px;
}
.sources .button {
  justify-content: start;
  height: 24px;
}
.velocity {
  width: 112px;
}
.keys {
  position: relative;
  flex: 1;
  height: 52px;
  cursor: pointer;
  user-select: none;
}
.keys div {
  position: absolute;
  display: grid;
  place-items: end center;
  height: 100%;
  border: 1px solid var(--well);
  border-radius: 0 0 3px 3px;
  background: #b9c0cb;
  color: var(--well);
  font-size: 9px;
}
.keys .black {
  z-index: 1;
  height: 60%;
  background: var(--raised);
}
.keys .down {
  background: var(--accent);
}
</style>
