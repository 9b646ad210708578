<script setup lang="ts">
import { Plus, X } from '@lucide/vue'
import type { Question } from '../../src-core/jury/schema.ts'
import { parseTags } from '../../src-core/library/search-words.ts'
import UiButton from '../ui/UiButton.vue'
import UiText from '../ui/UiText.vue'

const questions = defineModel<Question[]>({ required: true })

function change(index: number, changes: Partial<Question>): void {
  questions.value = questions.value.with(index, { ...questions.value[index], ...changes })
}
</script>

<template>
  <section>
    <h2>About the listener</h2>
    <div v-for="({ text, choices }, index) in questions" :key="index" class="question">
      <UiText
        :value="text"
        :aria-label="`Question ${index + 1}`"
        maxlength="200"
        @change="change(index, { text: $event })"
      />
      <UiButton
        :label="`Remove question ${index + 1}`"
        :icon="X"
        icon-only
        @click="questions = questions.toSpliced(index, 1)"
      />
      <UiText
        class="dim"
        :value="choices.join(', ')"
        :aria-label="`Choices of question ${index + 1}`"
        placeholder="Choices with commas, or none for free text"
        @change="change(index, { choices: parseTags($event) })"
      />
    </div>
    <UiButton
      label="Add a question"
      :icon="Plus"
      @click="questions = [...questions, { text: `Question ${questions.length + 1}`, choices: [] }]"
    />
  </section>
</template>

<style scoped>
.question {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  gap: 3px;
  margin-bottom: 6px;
}
</style>
