<script setup lang="ts">
import { clamp } from '../../../src-core/quantity.ts'
import { followPointer } from '../../ui/gesture.ts'
import { useControls } from '../controls.ts'

const props = defineProps<{ pedal: 'throttle' | 'brake'; label: string; hint: string }>()

const controls = useControls()
const key = props.pedal === 'throttle' ? 'accelerate' : 'brake'

/** The higher it is held, the further it is down. Each finger can hold its own pedal. */
function press(start: PointerEvent): void {
  const { bottom, height } = (start.currentTarget as HTMLElement).getBoundingClientRect()
  function move({ clientY }: PointerEvent): void {
    controls.inputs[props.pedal] = clamp((120 * (bottom - clientY)) / height, 0, 100)
  }
  move(start)
  followPointer(start, move, () => (controls.inputs[props.pedal] = 0))
}
</script>

<template>
  <button
    type="button"
    :class="pedal"
    :aria-label="label"
    :title="`${label}: hold here, higher for more, or hold ${hint}`"
    :style="{ '--down': `${controls.signals[pedal] ?? 0}%` }"
    @pointerdown="press"
    @keydown.enter="controls.pressKey(key, true)"
    @keyup.enter="controls.pressKey(key, false)"
    @blur="controls.pressKey(key, false)"
  >
    {{ hint }}
  </button>
</template>

<style scoped>
button {
  --fill: color-mix(in srgb, var(--accent) 55%, transparent);
  flex: none;
  width: 28px;
  height: 46px;
  border: 1px solid var(--line-strong);
  border-radius: 6px;
  background: linear-gradient(to top, var(--fill) var(--down), var(--well) var(--down));
  touch-action: none;
  user-select: none;
}
.brake {
  --fill: color-mix(in srgb, var(--bad) 55%, transparent);
}
</style>
