<script setup lang="ts">
import { onBeforeUnmount, onMounted, useTemplateRef } from 'vue'
import type { Place } from '../../src-core/patch/placement.ts'
import { clamp } from '../../src-core/quantity.ts'

const MARGIN = 8

const props = defineProps<{
  label: string
  /** Its top left corner in the window, or with `above` its bottom left. It stays on screen. */
  at: Place
  above?: boolean
}>()
const emit = defineEmits<{ close: [] }>()

const dialog = useTemplateRef('dialog')

function closeIfOutside({ clientX: x, clientY: y, target }: PointerEvent): void {
  const { left, right, top, bottom } = dialog.value?.getBoundingClientRect() ?? new DOMRect()
  if (target === dialog.value && (x < left || x > right || y < top || y > bottom)) emit('close')
}

onMounted(() => {
  if (!dialog.value) return
  dialog.value.showModal()
  const { offsetWidth: width, offsetHeight: height, style } = dialog.value
  style.left = `${clamp(props.at.x, MARGIN, innerWidth - width - MARGIN)}px`
  if (props.above) style.bottom = `${innerHeight - props.at.y}px`
  else style.top = `${clamp(props.at.y, MARGIN, innerHeight - height - MARGIN)}px`
})
// Closing gives the focus back to whatever had it.
onBeforeUnmount(() => dialog.value?.close())
</script>

<template>
  <dialog
    ref="dialog"
    :aria-label="label"
    @cancel.self.prevent="emit('close')"
    @pointerdown="closeIfOutside"
    @contextmenu.prevent
  >
    <slot />
  </dialog>
</template>

<style scoped>
dialog {
  inset: auto;
  margin: 0;
  padding: 5px;
  border: 1px solid var(--line-strong);
  border-radius: 8px;
  background: var(--panel);
  box-shadow: 0 8px 28px rgb(0 0 0 / 50%);
  color: inherit;
}
dialog::backdrop {
  background: none;
}
</style>
