<script setup lang="ts">
import { computed } from 'vue'
import {
  describeGuesses,
  formatAmount,
  RESOURCES,
  type Budget,
  type Resource,
} from '../../src-core/board/budget.ts'
import UiButton from '../ui/UiButton.vue'
import UsageBar from './UsageBar.vue'

const MOST_ROWS = 200

const props = defineProps<{ budget: Budget }>()
defineEmits<{ show: [nodeId: string]; fit: [] }>()

const resources = Object.keys(RESOURCES) as Resource[]

/** The nodes that are most to blame come first. */
const rows = computed(() => {
  const [resource = 'loadPercent'] = props.budget.over
  return props.budget.nodes.toSorted((a, b) => b[resource] - a[resource]).slice(0, MOST_ROWS)
})
</script>

<template>
  <div class="budget">
    <UsageBar
      v-for="resource in resources"
      :key="resource"
      :label="RESOURCES[resource]"
      :text="`${formatAmount(resource, budget.total[resource])}, limit ${formatAmount(resource, budget.limits[resource])}`"
      :share="budget.total[resource] / budget.limits[resource]"
    />
    <p v-if="budget.over.length > 0" class="excess">
      The patch does not fit this board.
      <UiButton label="Fit to the board" @click="$emit('fit')" />
    </p>
    <div class="nodes" tabindex="0" role="group" aria-label="Cost of each node">
      <table>
        <thead>
          <tr>
            <th>Node</th>
            <th v-for="resource in resources" :key="resource">{{ RESOURCES[resource] }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="node in rows" :key="node.id">
            <td>
              <button
                class="truncate"
                :title="`Show ${node.title} in Design`"
                @click="$emit('show', node.id)"
              >
                {{ node.title }}
              </button>
            </td>
            <td v-for="resource in resources" :key="resource">
              {{ formatAmount(resource, node[resource]) }}
            </td>
          </tr>
        </tbody>
      </table>
    </div>
    <p class="small dim">
      Load is estimated from counts of instructions, which are not cycles. Totals include the
      engine’s own share.
      {{ describeGuesses(budget).join(' ') }}
    </p>
  </div>
</template>

<style scoped>
.budget {
  display: grid;
  gap: 10px;
}
.excess {
  display: flex;
  align-items: center;
  justify-content: space-between;
  color: var(--bad);
}
.excess button {
  color: var(--text);
}
.nodes {
  max-height: 240px;
  overflow-y: auto;
}
table {
  table-layout: fixed;
}
th,
td {
  padding: 3px 0;
}
:is(th, td):not(:first-child) {
  width: 70px;
  padding-right: 4px;
  text-align: right;
}
td button {
  display: block;
  max-width: 100%;
}
td button:hover {
  color: var(--accent);
}
.small {
  font-size: 11px;
}
</style>
