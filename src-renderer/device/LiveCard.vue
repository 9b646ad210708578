<script setup lang="ts">
import { Radio } from '@lucide/vue'
import { computed } from 'vue'
import type { Device } from '../../src-core/api/device.ts'
import { loadPercent } from '../../src-core/board/boards.ts'
import { formatAmount } from '../../src-core/board/budget.ts'
import { gainToDb } from '../../src-core/dsp/levels.ts'
import { formatNumber } from '../../src-core/quantity.ts'
import { INPUT_NAMES, INPUTS } from '../../src-core/vehicle/signals.ts'
import UiButton from '../ui/UiButton.vue'
import DeviceCard from './DeviceCard.vue'
import { useLive } from './live.ts'
import UsageBar from './UsageBar.vue'
import VirtualWiring from './VirtualWiring.vue'

const FLOOR_DB = -60

const props = defineProps<{ device: Device }>()
const live = useLive()

const levelDb = computed(() => gainToDb(Math.max(...(live.telemetry?.peaks ?? [0]))))
const load = computed(() => {
  const clockHz = props.device.status?.clockHz
  return clockHz && live.telemetry ? loadPercent(live.telemetry.blockCycles, clockHz) : undefined
})
const rows = computed(() =>
  INPUT_NAMES.filter((name, slot) => slot < 3 || live.telemetry?.sensed[name] !== undefined),
)

function shown(value: number | undefined, unit: string): string {
  return value === undefined ? '–' : `${formatNumber(value)} ${unit}`
}
</script>

<template>
  <DeviceCard title="Live">
    <template #actions>
      <UiButton
        label="Tune live"
        :icon="Radio"
        :pressed="live.isTuning"
        :disabled="!device.status?.patch && !live.isTuning"
        @click="live.isTuning = !live.isTuning"
      />
    </template>
    <p v-if="!live.telemetry" class="dim">
      While you tune live, the board follows your sliders, curves and drive bar, and nothing is
      written to its flash. To tune in a moving vehicle, also choose Board as the drive bar’s
      source.
    </p>
    <template v-else>
      <div class="meters">
        <UsageBar
          label="Level"
          :text="levelDb > FLOOR_DB ? `${levelDb.toFixed(1)} dBFS` : 'Silent'"
          :share="1 - levelDb / FLOOR_DB"
        />
        <UsageBar
          label="Board load"
          :text="load === undefined ? 'Not timed' : formatAmount('loadPercent', load)"
          :share="(load ?? 0) / 100"
        />
      </div>
      <table>
        <thead>
          <tr>
            <th>Signal</th>
            <th>Playing from</th>
            <th>Board’s input</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="name in rows" :key="name">
            <td class="dim">{{ INPUTS[name].label }}</td>
            <td>{{ shown(live.telemetry.playing[name], INPUTS[name].unit) }}</td>
            <td>{{ shown(live.telemetry.sensed[name], INPUTS[name].unit) }}</td>
          </tr>
        </tbody>
      </table>
      <VirtualWiring v-if="device.kind === 'virtual'" />
      <p v-if="live.telemetry.inputsLost" class="note">
        A signal is not arriving, so the board plays its fallback.
      </p>
      <p v-if="live.isTuning && live.needsPush" class="note">
        The open patch differs from the board’s by more than values and curves. Push it to hear
        that.
      </p>
      <p v-else-if="live.telemetry.tuned" class="note">
        The board plays your changes. Push to keep them.
      </p>
    </template>
  </DeviceCard>
</template>

<style scoped>
.meters {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 16px;
}
table {
  table-layout: fixed;
}
th,
td {
  padding: 2px 0;
  border: 0;
}
:is(th, td):not(:first-child) {
  text-align: right;
}
.note {
  color: var(--accent);
  font-size: 12px;
}
</style>
