<script setup lang="ts">
import { BOARD_IDS, BOARDS } from '../../src-core/board/boards.ts'
import UiSelect from '../ui/UiSelect.vue'
import { useBudget } from './budget.ts'

const CHOICES = Object.fromEntries(BOARD_IDS.map((id) => [id, BOARDS[id].label]))

const budget = useBudget()
</script>

<template>
  <UiSelect v-model="budget.board" label="Design for" :choices="CHOICES" />
</template>
