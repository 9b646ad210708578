<script setup lang="ts">
import { computed, ref, useTemplateRef, watch } from 'vue'
import type { MappedName } from '../../../src-core/vehicle/logs/log.ts'
import { MAPPED_NAMES } from '../../../src-core/vehicle/logs/map.ts'
import UiButton from '../../ui/UiButton.vue'
import UiDialog from '../../ui/UiDialog.vue'
import UiSelect from '../../ui/UiSelect.vue'
import DriveChart from '../chart/DriveChart.vue'
import { useVehicles } from '../vehicles.ts'
import { useLogImport } from './log-import.ts'
import MappingRow from './MappingRow.vue'

const ALWAYS_SHOWN: readonly MappedName[] = ['time', 'speed', 'throttle', 'rpm']

const [logImport, vehicles] = [useLogImport(), useVehicles()]
const showsAll = ref(false)
const preview = computed(() => logImport.preview)
const isCan = computed(
  () => preview.value?.clocks.length === 0 || (logImport.dbc && logImport.failure !== ''),
)
const names = computed(() =>
  MAPPED_NAMES.filter((name) =>
    name === 'time'
      ? !isCan.value
      : showsAll.value ||
        ALWAYS_SHOWN.includes(name) ||
        preview.value?.mapping[name] ||
        preview.value?.questions[name],
  ),
)
const problems = computed(() =>
  logImport.failure ? [logImport.failure] : Object.values(preview.value?.questions ?? {}),
)
const canImport = computed(
  () => !logImport.isBusy && problems.value.length === 0 && Boolean(preview.value?.result),
)
const [cancel, confirm] = [useTemplateRef('cancel'), useTemplateRef('confirm')]

// While the log is being read, Cancel is all that can take the focus. Enter should then import.
watch(
  canImport,
  () => {
    if (canImport.value && document.activeElement === cancel.value?.$el)
      (confirm.value?.$el as HTMLElement).focus()
  },
  { flush: 'post' },
)
watch(
  () => vehicles.id,
  () => logImport.read(preview.value?.map),
)
</script>

<template>
  <UiDialog
    v-if="logImport.log"
    :title="`Import ${logImport.log.name}`"
    :width="1000"
    @close="logImport.close"
  >
    <div class="import" :aria-busy="logImport.isBusy">
      <div class="form">
        <div v-if="isCan" class="line">
          <span class="truncate dim">{{
            logImport.dbc?.name ?? 'A CAN log needs its DBC file.'
          }}</span>
          <UiButton
            label="Choose DBC file"
            :primary="!logImport.dbc"
            @click="logImport.chooseDbc"
          />
        </div>
        <template v-if="preview && !preview.needsDbc">
          <div class="mapping">
            <MappingRow
              v-for="name in names"
              :key="name"
              :name="name"
              :preview="preview"
              @change="logImport.read({ ...preview.map, [name]: $event })"
            />
          </div>
          <div class="line">
            <label class="dim"><input v-model="showsAll" type="checkbox" /> All signals</label>
            <UiButton
              label="Guess again"
              :disabled="Object.keys(preview.map).length === 0"
              @click="logImport.read({})"
            />
          </div>
          <UiSelect
            v-model="vehicles.choice"
            label="Derive missing signals through"
            :choices="vehicles.choices"
          />
          <p v-if="preview.isRemembered" class="dim">
            This is the mapping you chose for the last log with these columns.
          </p>
          <p v-for="note in preview.notes" :key="note" class="note">
            {{ note }}
          </p>
        </template>
        <p v-for="problem in problems" :key="problem" class="problem" role="alert">
          {{ problem }}
        </p>
      </div>
      <DriveChart v-if="preview?.result && !logImport.failure" :content="preview.result" />
      <p v-else class="blank dim">
        {{ logImport.isBusy ? 'Reading…' : 'The drive shows here once it can be read.' }}
      </p>
      <pre v-if="preview" tabindex="0" role="region" aria-label="The file’s first lines">{{
        preview.start.join('\n')
      }}</pre>
    </div>
    <template #actions>
      <UiButton ref="cancel" label="Cancel" @click="logImport.close" />
      <UiButton
        ref="confirm"
        label="Import"
        primary
        :disabled="!canImport"
        @click="logImport.confirm"
      />
    </template>
  </UiDialog>
</template>

<style scoped>
.import {
  display: grid;
  grid-template: 370px auto / 390px minmax(0, 1fr);
  gap: 12px 16px;
}
.form {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  align-content: start;
  gap: 10px;
  overflow-y: auto;
}
.mapping {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr) 84px;
  align-items: center;
  gap: 6px 8px;
}
.line {
  display: flex;
  align-items: center;
  justify-content: space-between;
  gap: 8px;
}
.note {
  color: var(--accent);
}
.problem {
  color: var(--bad);
}
.blank {
  display: grid;
  place-items: center;
  background: var(--well);
}
[aria-busy='true'] figure {
  opacity: 0.5;
}
pre {
  grid-column: span 2;
  margin: 0;
  padding: 8px;
  overflow-x: auto;
  background: var(--well);
  color: var(--dim);
  font-size: 11px;
}
</style>
