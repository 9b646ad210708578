<script setup lang="ts">
import { computed, shallowRef } from 'vue'
import { useComparison } from '../audio/comparison.ts'
import UiButton from '../ui/UiButton.vue'
import UiPopover from '../ui/UiPopover.vue'
import { usePatch } from './patch.ts'

const SIDES = ['A', 'B'] as const

const editor = usePatch()
const comparison = useComparison()
const button = shallowRef<DOMRect>()

const decibels = (levelDb: number): string =>
  (Math.round(10 * levelDb) / 10 + 0).toFixed(1).replace('-', '−')
const caption = computed(() => {
  const trimDb = comparison.trimsDb?.[SIDES.indexOf(editor.side)]
  return comparison.isMatched && trimDb !== undefined ? `${decibels(trimDb)} dB` : 'As is'
})

function open({ currentTarget }: MouseEvent): void {
  button.value = (currentTarget as HTMLElement).getBoundingClientRect()
}

function closeAnd(action: () => unknown): unknown {
  button.value = undefined
  return action()
}
</script>

<template>
  <div class="switch" role="group" aria-label="A/B" :aria-busy="comparison.isMeasuring">
    <UiButton
      v-for="side in SIDES"
      :key="side"
      class="side"
      :label="side"
      :aria-label="`Side ${side}`"
      title="Compare two states at matched level (X)"
      :pressed="editor.other !== undefined && editor.side === side"
      @click="editor.side === side || editor.switchSide()"
    />
    <UiButton
      v-if="editor.other"
      class="trim"
      :label="caption"
      :aria-label="`Level match: ${caption}`"
      title="What is taken off this side to match the other"
      aria-haspopup="dialog"
      @click="open"
    />
    <UiPopover
      v-if="button"
      label="A/B"
      :at="{ x: button.x - 60, y: button.bottom + 6 }"
      @close="button = undefined"
    >
      <div class="options">
        <label
          ><input v-model="comparison.isMatched" type="checkbox" /> Match A-weighted levels</label
        >
        <p v-if="comparison.levelsDb && !comparison.trimsDb" class="dim">
          One side is silent at this speed and throttle, so there is nothing to match.
        </p>
        <template v-else>
          <p v-for="(levelDb, index) in comparison.levelsDb" :key="index" class="dim">
            {{ SIDES[index] }} is at {{ decibels(levelDb) }} dBFS(A)
          </p>
        </template>
        <UiButton
          :label="`Copy ${editor.side} to ${editor.otherSide}`"
          @click="closeAnd(comparison.copyToOther)"
        />
        <UiButton
          :label="`Keep ${editor.side} and stop comparing`"
          @click="closeAnd(comparison.end)"
        />
      </div>
    </UiPopover>
  </div>
</template>

<style scoped>
.switch {
  display: flex;
  gap: 2px;
}
.switch .side {
  width: 26px;
  padding: 0;
}
.switch .trim {
  width: 62px;
  padding: 0;
  background: none;
  font-size: 12px;
}
.options {
  display: grid;
  gap: 8px;
  width: 240px;
  padding: 8px;
}
</style>
