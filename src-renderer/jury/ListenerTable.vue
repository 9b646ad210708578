<script setup lang="ts">
import { Trash2 } from '@lucide/vue'
import { computed } from 'vue'
import type { ListenerSummary } from '../../src-core/jury/results.ts'
import type { ListeningTest } from '../../src-core/jury/schema.ts'
import { trialsOf } from '../../src-core/jury/trials.ts'
import UiButton from '../ui/UiButton.vue'
import { useJury } from './jury.ts'
import { blind } from './runner/blind-test.ts'

const props = defineProps<{ test: ListeningTest; listeners: ListenerSummary[] }>()
defineEmits<{ resume: [sitting: string] }>()

const jury = useJury()
const total = computed(() => trialsOf(blind(props.test), '').length)

function describe(consistency: number | undefined): string {
  if (consistency === undefined) return '–'
  return props.test.design === 'rating'
    ? `${consistency.toFixed(1)} points apart`
    : `${consistency.toFixed(0)} % alike`
}
</script>

<template>
  <section aria-label="Listeners">
    <h2>Listeners</h2>
    <table>
      <thead>
        <tr>
          <th>Listener</th>
          <th>Trials</th>
          <th>Repeats</th>
          <th colspan="2">State</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="({ sitting, name, trials, consistency }, row) in listeners" :key="sitting">
          <td>{{ name }}</td>
          <td>{{ trials }}</td>
          <td>{{ describe(consistency) }}</td>
          <td v-if="sitting.startsWith('table:')" class="dim">From a table</td>
          <td v-else-if="trials >= total" class="dim">Finished</td>
          <td v-else>
            <UiButton
              :label="`Resume at ${trials + 1} of ${total}`"
              @click="$emit('resume', sitting)"
            />
          </td>
          <td class="remove">
            <UiButton
              :label="`Remove ${name}`"
              :icon="Trash2"
              icon-only
              @click="jury.removeListener(test.id, listeners[row])"
            />
          </td>
        </tr>
      </tbody>
    </table>
  </section>
</template>

<style scoped>
.remove {
  width: 0;
  padding: 0;
}
</style>
