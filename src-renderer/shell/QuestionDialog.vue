<script setup lang="ts">
import UiButton from '../ui/UiButton.vue'
import UiDialog from '../ui/UiDialog.vue'
import { openQuestion } from './questions.ts'
</script>

<template>
  <UiDialog v-if="openQuestion" :title="openQuestion.title" @close="openQuestion.settle(undefined)">
    <p>{{ openQuestion.text }}</p>
    <template #actions>
      <UiButton label="Cancel" @click="openQuestion.settle(undefined)" />
      <UiButton
        v-for="(answer, index) in openQuestion.answers"
        :key="answer"
        :label="answer"
        :primary="index === openQuestion.answers.length - 1"
        :autofocus="index === openQuestion.answers.length - 1"
        @click="openQuestion.settle(answer)"
      />
    </template>
  </UiDialog>
</template>

<style scoped>
p {
  white-space: pre-line;
}
</style>
