<script setup lang="ts">
import {
  setCommentText,
  SMALLEST_COMMENT,
  updateComment,
} from '../../../src-core/patch/comments.ts'
import { MAX_COMMENT_LENGTH, type PatchComment } from '../../../src-core/patch/schema.ts'
import UiSlider from '../../ui/UiSlider.vue'
import UiText from '../../ui/UiText.vue'
import CommandButton from '../CommandButton.vue'
import { COMMANDS } from '../commands.ts'
import { usePatch } from '../patch.ts'

const SIZES = { width: 'Width', height: 'Height' } as const

const props = defineProps<{ comment: PatchComment }>()

const editor = usePatch()

function write(text: string): void {
  editor.edit((patch) => setCommentText(patch, props.comment.id, text))
}
</script>

<template>
  <div class="toolbar">
    <h1 class="spacer">Comment</h1>
    <CommandButton :command="{ ...COMMANDS.remove, label: 'Delete the comment' }" />
  </div>
  <section>
    <UiText
      aria-label="Comment text"
      :rows="7"
      :maxlength="MAX_COMMENT_LENGTH"
      :value="comment.text"
      @change="write"
    />
    <UiSlider
      v-for="(label, side) in SIZES"
      :key="side"
      :label="label"
      :value="comment[side]"
      :range="{ min: SMALLEST_COMMENT[side], max: 4000, unit: 'px', scale: 'log' }"
      :initial="3 * SMALLEST_COMMENT[side]"
      @change="
        (size, gesture) =>
          editor.edit((patch) => updateComment(patch, comment.id, { [side]: size }), gesture)
      "
    />
    <p class="dim">Dragging a comment moves the nodes that it frames.</p>
  </section>
</template>

<style scoped>
textarea {
  padding: 6px 8px;
  resize: vertical;
}
</style>
