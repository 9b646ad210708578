<script setup lang="ts">
import { computed } from 'vue'
import { clamp, formatNumber, positionOf, valueAt, type Quantity } from '../../src-core/quantity.ts'
import { followPointer, newGesture } from './gesture.ts'
import UiNumber from './UiNumber.vue'

const FINE = 0.1
const KEY_STEPS: Record<string, number> = {
  ArrowLeft: -0.01,
  ArrowRight: 0.01,
  PageDown: -0.1,
  PageUp: 0.1,
  Home: -10,
  End: 10,
}

const props = defineProps<{
  label: string
  value: number
  range: Quantity
  /** What a double-click restores. */
  initial: number
  /** Something else sets the value, and the slider only shows it. */
  driven?: boolean
}>()
const emit = defineEmits<{ change: [value: number, gesture?: string] }>()

const position = computed(() => positionOf(props.value, props.range))
let keyGesture = newGesture()

/** A drag is relative, so that a stray click never makes the sound jump. */
function drag(start: PointerEvent): void {
  if (props.driven || start.button !== 0) return
  const { width } = (start.currentTarget as HTMLElement).getBoundingClientRect()
  const gesture = newGesture()
  let [lastX, at] = [start.clientX, position.value]
  followPointer(start, ({ clientX, shiftKey }) => {
    at = clamp(at + ((clientX - lastX) / width) * (shiftKey ? FINE : 1), 0, 1)
    lastX = clientX
    emit('change', valueAt(at, props.range), gesture)
  })
}

function step(event: KeyboardEvent): void {
  const size = KEY_STEPS[event.key]
  if (props.driven || !size) return
  event.preventDefault()
  if (!event.repeat) keyGesture = newGesture()
  emit(
    'change',
    valueAt(position.value + size * (event.shiftKey ? FINE : 1), props.range),
    keyGesture,
  )
}
</script>

<template>
  <div class="slider" :class="{ driven }">
    <div class="head">
      <span class="label truncate dim">{{ label }}</span>
      <UiNumber
        :label="label"
        :value="value"
        :unit="range.unit"
        :min="range.min"
        :max="range.max"
        :disabled="driven"
        @change="emit('change', $event)"
      />
      <slot />
    </div>
    <div
      class="track"
      role="slider"
      :tabindex="driven ? -1 : 0"
      :aria-label="label"
      :aria-readonly="driven"
      :aria-valuemin="range.min"
      :aria-valuemax="range.max"
      :aria-valuenow="value"
      :aria-valuetext="`${formatNumber(value)} ${range.unit}`"
      :style="{ '--at': `${100 * position}%` }"
      @pointerdown="drag"
      @keydown="step"
      @dblclick="driven || emit('change', initial)"
    />
  </div>
</template>

<style scoped>
.slider {
  --fill: var(--accent);
  min-width: 0;
  user-select: none;
}
.driven {
  --fill: var(--control);
}
.head {
  display: flex;
  align-items: center;
  gap: 4px;
  height: 22px;
}
.label {
  flex: 1;
}
.track {
  position: relative;
  height: 16px;
  border-radius: 3px;
  background: linear-gradient(to right, var(--fill) var(--at), var(--line-strong) var(--at))
    center / 100% 3px no-repeat;
  touch-action: none;
}
.slider:not(.driven) .track {
  cursor: ew-resize;
}
.slider:not(.driven) .track::after {
  content: '';
  position: absolute;
  top: 3px;
  left: var(--at);
  width: 10px;
  height: 10px;
  border-radius: 50%;
  background: var(--text);
  translate: calc(-1 * var(--at));
}
</style>
