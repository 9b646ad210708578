<script setup lang="ts">
import { onScopeDispose, ref, shallowRef, watch } from 'vue'
import type { DriveSummary } from '../../../src-core/api/drives.ts'
import type { Recording } from '../../../src-core/api/recordings.ts'
import type { Bus } from '../../../src-core/engine/constants.ts'
import { usePatch } from '../../design/patch.ts'
import { useVehicles } from '../../drive/vehicles.ts'
import { api, onEvent } from '../../main-process/api.ts'
import { useNotices } from '../../shell/notices.ts'
import UiButton from '../../ui/UiButton.vue'
import UiSelect from '../../ui/UiSelect.vue'
import { useCompare } from '../compare.ts'
import { useRecordings } from '../recordings.ts'
import PanelHeading from './PanelHeading.vue'

const BUS_LABELS = { exterior: 'Exterior', interior: 'Interior' }

const editor = usePatch()
const recordings = useRecordings()
const drives = shallowRef<DriveSummary[]>([])
const vehicles = useVehicles()
const driveId = ref('full-throttle')
const vehicleId = ref(vehicles.id)
const bus = ref<Bus>('exterior')

async function refresh(): Promise<void> {
  drives.value = await api.drives.list({})
}

function render(): Promise<Recording> {
  return useNotices().track(`Rendering ${editor.patch.name}`, async (task) => {
    const { drive, summary } = await api.drives.open(
      { id: driveId.value, vehicle: vehicleId.value },
      task,
    )
    return api.recordings.render(
      { patch: editor.patch, drive, driveName: summary.name, bus: bus.value },
      task,
    )
  })
}

const renderAsFirst = async (): Promise<void> => recordings.show(await render())
const renderAsSecond = async (): Promise<void> => useCompare().choose((await render()).id)

onScopeDispose(onEvent('drivesChanged', refresh))
void refresh()
watch(
  () => vehicles.id,
  (id) => (vehicleId.value = id),
)
</script>

<template>
  <section class="render">
    <PanelHeading title="The patch along a drive" />
    <p class="truncate">{{ editor.patch.name }}</p>
    <UiSelect
      v-model="driveId"
      label="Along"
      :choices="Object.fromEntries(drives.map(({ id, name }) => [id, name]))"
    />
    <UiSelect
      v-model="vehicleId"
      label="Driven in"
      :choices="Object.fromEntries(vehicles.list.map(({ id, vehicle }) => [id, vehicle.name]))"
    />
    <UiSelect v-model="bus" label="Bus" :choices="BUS_LABELS" />
    <div class="actions">
      <UiButton :label="recordings.current ? 'Render as A' : 'Render'" @click="renderAsFirst" />
      <UiButton v-if="recordings.current" label="Render as B" @click="renderAsSecond" />
    </div>
  </section>
</template>

<style scoped>
.render {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 8px;
  margin-top: 6px;
  padding-top: 6px;
  border-top: 1px solid var(--line);
  text-align: left;
}
.render :deep(select) {
  width: 70%;
}
.actions {
  display: grid;
  grid-auto-columns: 1fr;
  grid-auto-flow: column;
  gap: 10px;
}
</style>
