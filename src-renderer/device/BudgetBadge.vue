<script setup lang="ts">
import { Cpu } from '@lucide/vue'
import { computed, ref } from 'vue'
import { BOARDS } from '../../src-core/board/boards.ts'
import { formatAmount, RESOURCES } from '../../src-core/board/budget.ts'
import UiButton from '../ui/UiButton.vue'
import UiDialog from '../ui/UiDialog.vue'
import BoardSelect from './BoardSelect.vue'
import { useBudget } from './budget.ts'
import BudgetView from './BudgetView.vue'
import { useLive } from './live.ts'
import { showNode } from './show-node.ts'

const budget = useBudget()
const live = useLive()
const isOpen = ref(false)

const summary = computed(() => {
  if (!budget.current) return ''
  const { board, total, over, nodes } = budget.current
  const roughly = nodes.every(({ measured }) => measured) ? '' : 'about '
  const full = over
    .filter((resource) => resource !== 'loadPercent')
    .map((resource) => `, ${RESOURCES[resource]} full`)
  return `${BOARDS[board].label}: ${roughly}${formatAmount('loadPercent', total.loadPercent)} load${full.join('')}`
})

function show(id: string): void {
  isOpen.value = false
  showNode(id)
}

/** The dialog would cover the progress, and the error if it cannot be fitted. */
async function fit(): Promise<void> {
  isOpen.value = false
  await budget.makeFit()
}
</script>

<template>
  <span
    v-if="live.isTuning"
    class="tag live"
    :title="live.needsPush ? 'Only a push takes this edit to the board' : 'Edits go to the board'"
  >
    {{ live.needsPush ? 'Live: needs a push' : 'Live' }}
  </span>
  <button
    v-if="budget.current"
    class="badge"
    :class="{ over: budget.current.over.length > 0 }"
    title="Show load, RAM and flash for each node"
    @click="isOpen = true"
  >
    <Cpu :size="15" />{{ summary }}
  </button>
  <UiDialog
    v-if="isOpen && budget.current"
    title="Board budget"
    :width="480"
    @close="isOpen = false"
  >
    <BudgetView :budget="budget.current" @show="show" @fit="fit" />
    <template #actions>
      <BoardSelect />
      <span class="spacer" />
      <UiButton label="Close" @click="isOpen = false" />
    </template>
  </UiDialog>
</template>

<style scoped>
.badge {
  display: flex;
  flex: none;
  align-items: center;
  gap: 6px;
  height: 28px;
  padding: 0 8px;
  border-radius: 6px;
  color: var(--dim);
  white-space: nowrap;
}
.badge:hover {
  background: var(--raised);
}
.over {
  color: var(--bad);
}
.live {
  background: var(--accent-wash);
  color: var(--accent);
}
</style>
