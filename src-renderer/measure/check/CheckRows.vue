<script setup lang="ts">
import { Check as Tick, X } from '@lucide/vue'
import { formatCheck, type Check } from '../../../src-core/regulations/verdict.ts'

defineProps<{ checks: readonly Check[]; label: string }>()

/** No line breaks between a figure and its unit. */
function withUnitsJoined(text = ''): string {
  return text.replace(/(?<=\d) (?=k?Hz|km\/h|dB)/g, '\u00a0')
}
</script>

<template>
  <table :aria-label="label">
    <thead>
      <tr>
        <th>Check</th>
        <th class="figure">Value</th>
        <th class="figure">Limit</th>
        <th class="figure">Margin</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="check in checks" :key="check.name">
        <th scope="row">
          {{ check.name.slice(check.name.indexOf(': ') + 2)
          }}<span
            v-if="check.unconfirmed.length > 0"
            class="dim"
            :title="`Unconfirmed: ${check.unconfirmed.join(' ')}`"
            >&nbsp;*</span
          >
          <small class="dim">{{ withUnitsJoined(check.detail) }}</small>
        </th>
        <td class="figure">{{ formatCheck(check).value }}</td>
        <td class="figure dim">{{ formatCheck(check).limit }}</td>
        <td class="figure" :style="{ color: check.pass ? 'var(--good)' : 'var(--bad)' }">
          {{ formatCheck(check).margin }}
          <component
            :is="check.pass ? Tick : X"
            :size="12"
            role="img"
            :aria-hidden="false"
            :aria-label="check.pass ? 'pass' : 'fail'"
          />
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
th,
td {
  padding: 3px 0 3px 12px;
}
tbody th {
  font-weight: 400;
}
small {
  display: block;
  font-size: 11px;
}
.figure {
  text-align: right;
  white-space: nowrap;
}
</style>
