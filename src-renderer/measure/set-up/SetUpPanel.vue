<script setup lang="ts">
import { Download, Headphones, Play, Square, X } from '@lucide/vue'
import { computed, ref } from 'vue'
import { DISTANCE_RANGE_M, PASS_BY_RANGE_KMH } from '../../../src-core/acoustic-path/limits.ts'
import { ASSUMED_FULL_SCALE_PA, pascalsOf, splOf } from '../../../src-core/meters/calibration.ts'
import { useRecordings } from '../../analyze/recordings.ts'
import { useVehicles } from '../../drive/vehicles.ts'
import UiButton from '../../ui/UiButton.vue'
import UiNumber from '../../ui/UiNumber.vue'
import UiSelect from '../../ui/UiSelect.vue'
import CalibrationDialog from './CalibrationDialog.vue'
import { useHearing } from './hearing.ts'
import ResponseField from './ResponseField.vue'
import { useSetUp } from './set-up.ts'

const [setUp, hearing, recordings] = [useSetUp(), useHearing(), useRecordings()]
const vehicles = useVehicles()
const isCalibrating = ref(false)

const now = computed(() => setUp.current)
const backgrounds = computed(() => ({
  '': 'None',
  ...Object.fromEntries(recordings.list.map(({ id, name }) => [id, name])),
}))
</script>

<template>
  <aside class="set-up" aria-label="Measuring set-up">
    <section>
      <h2>Calibration</h2>
      <div class="row">
        <span class="dim spacer">Patch’s full scale at 2 m</span>
        <UiNumber
          label="Full scale at 2 m"
          unit="dB"
          :min="0"
          :max="200"
          :value="splOf((now.patchPa ?? ASSUMED_FULL_SCALE_PA) ** 2)"
          @change="setUp.change({ patchPa: pascalsOf($event) })"
        />
        <UiButton
          v-if="now.patchPa !== undefined"
          label="Forget the patch’s calibration"
          :icon="X"
          icon-only
          @click="setUp.change({ patchPa: undefined })"
        />
      </div>
      <p v-if="now.patchPa === undefined" class="assumed">
        Uncalibrated: 94 dB is assumed. Play a full-scale sine, measure it at 2 m, and add 3 dB.
      </p>
      <UiButton label="Calibrate recordings…" @click="isCalibrating = true" />
      <UiSelect
        label="Sound field"
        :choices="{ free: 'Free', diffuse: 'Diffuse' }"
        :model-value="now.field"
        @update:model-value="setUp.change({ field: $event })"
      />
      <UiSelect v-model="vehicles.choice" label="Test vehicle" :choices="vehicles.choices" />
    </section>

    <section>
      <h2>Path to the ear</h2>
      <ResponseField part="loudspeaker" label="Loudspeaker" />
      <div class="row">
        <span class="dim">Distance</span>
        <UiNumber
          label="Distance"
          unit="m"
          :min="DISTANCE_RANGE_M[0]"
          :max="DISTANCE_RANGE_M[1]"
          :value="now.path.distanceM"
          @change="setUp.changePath({ distanceM: $event })"
        />
      </div>
      <ResponseField part="cabin" label="Cabin" />
      <label>
        <input
          type="checkbox"
          :checked="now.includesPath"
          @change="setUp.change({ includesPath: !now.includesPath })"
        />
        Include in meters and checks
      </label>
      <UiButton
        label="Listen through the path"
        :icon="Headphones"
        :pressed="hearing.isThroughPath"
        @click="hearing.isThroughPath = !hearing.isThroughPath"
      />
    </section>

    <section>
      <h2>Pass-by</h2>
      <div class="row">
        <span class="dim">Speed</span>
        <UiNumber
          label="Pass-by speed"
          unit="km/h"
          :min="PASS_BY_RANGE_KMH[0]"
          :max="PASS_BY_RANGE_KMH[1]"
          :value="now.passByKmh"
          @change="setUp.change({ passByKmh: $event })"
        />
      </div>
      <UiSelect
        label="Background"
        :choices="backgrounds"
        :model-value="now.background ?? ''"
        @update:model-value="setUp.change({ background: $event || undefined })"
      />
      <div v-if="now.background" class="row">
        <span class="dim">Background level</span>
        <UiNumber
          label="Background level"
          unit="dB(A)"
          :min="0"
          :max="120"
          :value="now.backgroundDb"
          @change="setUp.change({ backgroundDb: $event })"
        />
      </div>
      <div class="row">
        <UiButton
          :label="hearing.isPassing ? 'Stop the pass-by' : 'Hear the pass-by'"
          :icon="hearing.isPassing ? Square : Play"
          @click="hearing.togglePassBy"
        />
        <UiButton
          label="Save the pass-by as WAV"
          :icon="Download"
          icon-only
          @click="hearing.savePassBy"
        />
      </div>
    </section>
    <CalibrationDialog v-if="isCalibrating" @close="isCalibrating = false" />
  </aside>
</template>

<style scoped>
.set-up {
  overflow-y: auto;
  border-left: 1px solid var(--line);
  background: var(--panel);
}
section {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 7px;
  padding: 12px;
  border-bottom: 1px solid var(--line);
}
.row {
  display: flex;
  align-items: center;
  justify-content: space-between;
  gap: 6px;
}
.assumed {
  color: var(--accent);
  font-size: 11px;
}
</style>
