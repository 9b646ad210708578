<script setup lang="ts">
import { X } from '@lucide/vue'
import { describeCalibration } from '../../../src-core/meters/calibration.ts'
import { FIGURE_NAMES, FIGURES } from '../../../src-core/meters/metrics.ts'
import UiButton from '../../ui/UiButton.vue'
import { useSounds } from './sounds.ts'

const sounds = useSounds()
</script>

<template>
  <section class="figures" aria-label="Figures" tabindex="0">
    <table>
      <thead>
        <tr>
          <th>Figure and method</th>
          <th
            v-for="sound in sounds.list"
            :key="sound.name"
            class="sound"
            :style="{ borderColor: `var(--${sound.colour})` }"
          >
            <div class="name">
              <span :title="sound.name">{{ sound.name }}</span>
              <UiButton
                :label="`Remove ${sound.name}`"
                :icon="X"
                icon-only
                @click="sounds.remove(sound)"
              />
            </div>
            <span
              v-if="!sound.measurement.calibrated"
              class="uncalibrated"
              :title="describeCalibration(undefined)"
              >Uncalibrated</span
            >
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="name in FIGURE_NAMES" :key="name">
          <th scope="row">
            {{ FIGURES[name].label }}
            <small class="dim">{{ FIGURES[name].method }}</small>
          </th>
          <td v-for="{ name: key, measurement: { figures, missing } } in sounds.list" :key="key">
            <small v-if="figures[name] === null" class="dim">{{ missing[name] }}</small>
            <span v-else class="value">
              {{ figures[name].toFixed(FIGURES[name].decimals) }}
              <span class="dim unit">{{ FIGURES[name].unit }}</span>
            </span>
          </td>
        </tr>
      </tbody>
    </table>
  </section>
</template>

<style scoped>
.figures {
  overflow: auto;
  border-right: 1px solid var(--line);
}
/* A collapsed border would scroll away from under the heading, and with it each sound's colour. */
table {
  border-collapse: separate;
  border-spacing: 0;
}
th,
td {
  padding: 3px 10px;
}
thead th {
  position: sticky;
  top: 0;
  background: var(--ground);
  vertical-align: top;
}
tbody th {
  font-weight: 400;
  white-space: nowrap;
}
small {
  display: block;
  font-size: 11px;
}
th small {
  width: clamp(180px, 17vw, 340px);
  white-space: normal;
}
td {
  text-align: right;
}
.sound {
  min-width: 118px;
  border-bottom-width: 2px;
}
.name {
  display: flex;
  justify-content: space-between;
  color: var(--text);
  overflow-wrap: anywhere;
}
.name span {
  max-height: 80px;
  overflow: hidden;
}
.uncalibrated {
  color: var(--accent);
  font-weight: 400;
}
.value {
  white-space: nowrap;
}
.unit {
  display: inline-block;
  width: 34px;
  font-size: 11px;
  text-align: left;
}
</style>
