<script setup lang="ts">
import { computed } from 'vue'
import type { TorqueMap } from '../../../src-core/vehicle/vehicle.ts'
import UiNumber from '../../ui/UiNumber.vue'

const props = defineProps<{ map: TorqueMap; disabled: boolean }>()
const emit = defineEmits<{ change: [map: TorqueMap] }>()

const peakNm = computed(() => Math.max(1, ...props.map.torqueNm.flat()))
const peakKw = computed(() =>
  Math.max(
    ...props.map.torqueNm.map(
      (row, index) => (Math.max(...row) * props.map.rpm[index] * Math.PI) / 30_000,
    ),
  ),
)
const cell = computed(() => ({ unit: '', min: 0, disabled: props.disabled }))

function change(part: Partial<TorqueMap>): void {
  emit('change', { ...props.map, ...part })
}

function scaleTo(newPeakNm: number): void {
  change({
    torqueNm: props.map.torqueNm.map((row) =>
      row.map((value) => Number(((value * newPeakNm) / peakNm.value).toPrecision(4))),
    ),
  })
}

function setTorque(row: number, column: number, value: number): void {
  change({ torqueNm: props.map.torqueNm.with(row, props.map.torqueNm[row].with(column, value)) })
}
</script>

<template>
  <section aria-label="Torque map">
    <div class="row">
      <h2 class="spacer">Torque map</h2>
      <span class="dim">{{ peakKw.toFixed(0) }} kW. Peak, which scales the map:</span>
      <UiNumber
        label="Peak torque"
        :value="peakNm"
        unit="N·m"
        :min="1"
        :max="20000"
        :disabled="disabled"
        @change="scaleTo"
      />
    </div>
    <div class="scroll" tabindex="0" role="region" aria-label="Torque in N·m, by RPM and throttle">
      <table>
        <thead>
          <tr>
            <th scope="col">rpm \ %</th>
            <th v-for="(percent, column) in map.throttlePct" :key="column" scope="col">
              <UiNumber
                :label="`Throttle column ${column + 1}`"
                :value="percent"
                v-bind="cell"
                :max="100"
                @change="change({ throttlePct: map.throttlePct.with(column, $event) })"
              />
            </th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(rpm, row) in map.rpm" :key="row">
            <th scope="row">
              <UiNumber
                :label="`RPM row ${row + 1}`"
                :value="rpm"
                v-bind="cell"
                :max="25000"
                @change="change({ rpm: map.rpm.with(row, $event) })"
              />
            </th>
            <td
              v-for="(torque, column) in map.torqueNm[row]"
              :key="column"
              :style="{ '--share': `${(30 * torque) / peakNm}%` }"
            >
              <UiNumber
                :label="`Torque at ${rpm} rpm and ${map.throttlePct[column]} %`"
                :value="torque"
                v-bind="cell"
                :max="20000"
                @change="setTorque(row, column, $event)"
              />
            </td>
          </tr>
        </tbody>
      </table>
    </div>
  </section>
</template>

<style scoped>
.scroll {
  overflow-x: auto;
}
th,
td {
  padding: 0;
  border: 0;
  font-size: 11px;
  text-align: right;
  white-space: nowrap;
}
td {
  background: color-mix(in srgb, var(--accent) var(--share), transparent);
}
table :deep(input) {
  width: 46px;
}
td :deep(input:disabled) {
  color: var(--text);
}
</style>
