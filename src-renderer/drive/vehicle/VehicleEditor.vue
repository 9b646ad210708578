<script setup lang="ts">
import { Copy, Download, Trash2 } from '@lucide/vue'
import { computed } from 'vue'
import { performanceOf } from '../../../src-core/vehicle/manoeuvre.ts'
import { VEHICLE_FIELDS, virtualGearboxFor } from '../../../src-core/vehicle/vehicle.ts'
import UiButton from '../../ui/UiButton.vue'
import NameField from '../NameField.vue'
import { useVehicles } from '../vehicles.ts'
import FieldGroup from './FieldGroup.vue'
import GearRatios from './GearRatios.vue'
import TorqueTable from './TorqueTable.vue'

/** A virtual gearbox never interrupts the torque. */
const VIRTUAL_FIELDS = Object.fromEntries(
  Object.entries(VEHICLE_FIELDS.gearbox).filter(([name]) => name !== 'torqueGapS'),
) as typeof VEHICLE_FIELDS.gearbox

const vehicles = useVehicles()
const vehicle = computed(() => vehicles.current?.vehicle)
const disabled = computed(() => vehicles.current?.factory ?? true)
const figures = computed(() => {
  if (!vehicle.value) return ''
  const { to100S, topKmh } = performanceOf(vehicle.value)
  return `${to100S === undefined ? '' : `0 to 100 km/h in ${to100S.toFixed(1)} s · `}top speed ${topKmh.toFixed(0)} km/h`
})

function change(part: 'body' | 'power' | 'gearbox', values: object): Promise<void> {
  return vehicles.edit((draft) => Object.assign(draft[part] ?? {}, values))
}

function toggleGearbox(): Promise<void> {
  return vehicles.edit(
    (draft) => (draft.gearbox = draft.gearbox ? undefined : virtualGearboxFor(draft)),
  )
}
</script>

<template>
  <div class="editor">
    <template v-if="vehicle">
      <div class="toolbar">
        <NameField
          label="Vehicle name"
          :name="vehicle.name"
          :is-built-in="disabled"
          @rename="(name) => vehicles.edit((draft) => (draft.name = name))"
        />
        <span class="dim truncate" role="status" aria-label="Performance">{{ figures }}</span>
        <span class="spacer" />
        <UiButton
          :label="disabled ? 'Copy and edit' : 'Copy'"
          :icon="Copy"
          :primary="disabled"
          @click="vehicles.copy"
        />
        <UiButton label="Export vehicle" :icon="Download" icon-only @click="vehicles.exportFile" />
        <UiButton
          label="Delete vehicle"
          :icon="Trash2"
          icon-only
          :disabled="disabled"
          @click="vehicles.remove"
        />
      </div>
      <p v-if="vehicles.problem" role="alert">{{ vehicles.problem }}</p>
      <div class="groups">
        <FieldGroup
          title="Body"
          :fields="VEHICLE_FIELDS.body"
          :values="vehicle.body"
          :disabled="disabled"
          @change="change('body', $event)"
        />
        <FieldGroup
          v-if="vehicle.power.kind === 'engine'"
          title="Engine"
          :fields="VEHICLE_FIELDS.engine"
          :values="vehicle.power"
          :disabled="disabled"
          @change="change('power', $event)"
        />
        <FieldGroup
          v-else
          title="Motor"
          :fields="VEHICLE_FIELDS.motor"
          :values="vehicle.power"
          :disabled="disabled"
          @change="change('power', $event)"
        >
          <label
            ><input
              type="checkbox"
              :checked="vehicle.gearbox !== undefined"
              :disabled="disabled"
              @change="toggleGearbox"
            />
            Virtual gearbox, for sound only</label
          >
        </FieldGroup>
        <template v-if="vehicle.gearbox">
          <FieldGroup
            title="Gearbox"
            :fields="vehicle.power.kind === 'engine' ? VEHICLE_FIELDS.gearbox : VIRTUAL_FIELDS"
            :values="vehicle.gearbox"
            :disabled="disabled"
            @change="change('gearbox', $event)"
          />
          <section aria-label="Ratios">
            <h2>Ratios</h2>
            <GearRatios
              :ratios="vehicle.gearbox.ratios"
              :disabled="disabled"
              @change="change('gearbox', { ratios: $event })"
            />
          </section>
        </template>
        <TorqueTable
          v-if="vehicle.power.kind === 'engine'"
          class="wide"
          :map="vehicle.power.torqueMap"
          :disabled="disabled"
          @change="change('power', { torqueMap: $event })"
        />
      </div>
    </template>
  </div>
</template>

<style scoped>
.editor {
  display: flex;
  flex-direction: column;
}
p {
  padding: 8px 14px 0;
  color: var(--bad);
}
.groups {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 3fr)) minmax(0, 2fr);
  align-content: start;
  gap: 12px;
  padding: 12px;
  overflow-y: auto;
}
.groups :deep(section) {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  align-content: start;
  gap: 4px;
  padding: 12px;
  border-radius: 8px;
  background: var(--panel);
}
.groups :deep(.row) {
  display: flex;
  align-items: center;
  justify-content: space-between;
  gap: 4px;
}
.wide {
  grid-column: 1 / -1;
}
</style>
