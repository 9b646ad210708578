<script setup lang="ts">
import { useVueFlow } from '@vue-flow/core'
import { useTemplateRef, watch } from 'vue'
import { setCommentText, updateComment } from '../../../src-core/patch/comments.ts'
import { MAX_COMMENT_LENGTH, type PatchComment } from '../../../src-core/patch/schema.ts'
import { followPointer, newGesture } from '../../ui/gesture.ts'
import { usePatch } from '../patch.ts'
import { useView } from '../view.ts'

const props = defineProps<{ item: string; comment: PatchComment }>()

const [editor, view] = [usePatch(), useView()]
const { viewport } = useVueFlow()
const field = useTemplateRef('field')

function commit({ target }: Event): void {
  const { value } = target as HTMLTextAreaElement
  view.editedComment = undefined
  editor.edit((patch) => setCommentText(patch, props.comment.id, value.trim()))
}

function resize(start: PointerEvent): void {
  const { id, width, height } = props.comment
  const gesture = newGesture()
  followPointer(start, ({ clientX, clientY }) => {
    const { zoom } = viewport.value
    const size = {
      width: width + (clientX - start.clientX) / zoom,
      height: height + (clientY - start.clientY) / zoom,
    }
    editor.edit((patch) => updateComment(patch, id, size), gesture)
  })
}

watch(field, () => field.value?.focus({ preventScroll: true }), { flush: 'post' })
</script>

<template>
  <div class="comment" :style="{ width: `${comment.width}px`, height: `${comment.height}px` }">
    <textarea
      v-if="view.editedComment === item"
      ref="field"
      class="text nodrag nowheel"
      aria-label="Comment"
      :value="comment.text"
      :maxlength="MAX_COMMENT_LENGTH"
      @blur="commit"
      @keydown.esc.stop="field?.blur()"
      @keydown.enter.exact.prevent="field?.blur()"
    />
    <p v-else class="text" :title="comment.text">{{ comment.text || 'Double-click to write' }}</p>
    <div class="corner nodrag" @pointerdown="resize" />
  </div>
</template>

<style scoped>
.comment {
  position: relative;
  border: 1px solid var(--line);
  border-radius: 8px;
  background: rgb(255 255 255 / 2.5%);
}
.selected > .comment {
  border-color: var(--accent);
}
.text {
  width: 100%;
  max-height: 100%;
  padding: 9px;
  overflow: hidden;
  color: var(--dim);
  font-size: 12px;
  line-height: 17px;
  overflow-wrap: anywhere;
  white-space: pre-wrap;
  pointer-events: all;
}
textarea.text {
  field-sizing: content;
  border: 0;
  color: var(--text);
  resize: none;
  /* A new comment is hidden until it has been measured, and could not take the focus. */
  visibility: visible;
}
.corner {
  position: absolute;
  right: 2px;
  bottom: 2px;
  width: 12px;
  height: 12px;
  border: solid var(--line-strong);
  border-width: 0 2px 2px 0;
  border-bottom-right-radius: 6px;
  cursor: nwse-resize;
  pointer-events: all;
}
</style>
