<script setup lang="ts">
import { X } from '@lucide/vue'
import { useTemplateRef, watch } from 'vue'
import { describeCalibration } from '../../../src-core/meters/calibration.ts'
import { FIGURE_NAMES, FIGURES } from '../../../src-core/meters/metrics.ts'
import UiButton from '../../ui/UiButton.vue'
import { useSounds } from './sounds.ts'

const sounds = useSounds()
const scroller = useTemplateRef('scroller')

watch(
  () => sounds.list.length,
  (count, before) =>
    count > before && scroller.value?.scrollTo({ left: scroller.value.scrollWidth }),
  { flush: 'post' },
)
</script>

<template>
  <section ref="scroller" class="figures" aria-label="Figures" tabindex="0">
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
            <div class="name" :title="sound.name">{{ sound.name }}</div>
            <div class="foot">
              <span
                v-if="!sound.measurement.calibrated"
                class="uncalibrated"
                :title="describeCalibration(undefined)"
                >Uncalibrated</span
              >
              <UiButton
                :label="`Remove ${sound.name}`"
                :icon="X"
                icon-only
                @click="sounds.remove(sound)"
              />
            </div>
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
  padding: 3px 6px;
}
thead th {
  position: sticky;
  top: 0;
  z-index: 1;
  background: var(--ground);
  vertical-align: bottom;
}
/* This column gives way to the sounds, and stays in view once they scroll. */
th:first-child {
  position: sticky;
  left: 0;
  min-width: 174px;
  padding-left: 10px;
  background: var(--ground);
}
thead th:first-child {
  z-index: 2;
}
tbody th {
  font-weight: 400;
}
small {
  display: block;
  font-size: 11px;
}
th small {
  max-width: clamp(180px, 17vw, 340px);
}
td {
  text-align: right;
}
.sound {
  min-width: 104px;
  border-bottom-width: 2px;
}
.name {
  display: -webkit-box;
  overflow: hidden;
  color: var(--text);
  overflow-wrap: anywhere;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 4;
}
.foot {
  display: flex;
  align-items: center;
}
.foot button {
  width: 22px;
  height: 22px;
  margin-left: auto;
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
