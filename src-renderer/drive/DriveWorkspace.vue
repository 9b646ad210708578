<script setup lang="ts">
import { Plus, Upload } from '@lucide/vue'
import { computed } from 'vue'
import { formatTime } from '../../src-core/analysis/axis-labels.ts'
import { chooseFiles } from '../shell/files.ts'
import UiButton from '../ui/UiButton.vue'
import DrivePanel from './chart/DrivePanel.vue'
import { useDrives } from './drives.ts'
import { useLogImport } from './import/log-import.ts'
import { currentTab, TABS } from './tab.ts'
import VehicleEditor from './vehicle/VehicleEditor.vue'
import { useVehicles } from './vehicles.ts'

const [drives, vehicles, logImport] = [useDrives(), useVehicles(), useLogImport()]

const items = computed(() =>
  currentTab.value === 'drives'
    ? drives.list.map(({ id, name, builtIn, durationS }) => ({
        id,
        name,
        detail: `${formatTime(durationS, 0, true)}${builtIn ? ' · built in' : ''}`,
        isOpen: id === drives.summary?.id,
        open: () => drives.open(id),
      }))
    : vehicles.list.map(({ id, factory, vehicle }) => ({
        id,
        name: vehicle.name,
        detail: `${vehicle.power.kind === 'engine' ? 'Engine' : 'Electric'}${factory ? ' · built in' : ''}`,
        isOpen: id === vehicles.id,
        open: () => (vehicles.choice = id),
      })),
)

async function importVehicles(): Promise<void> {
  for (const file of await chooseFiles('.revvehicle', true)) await vehicles.importFile(file)
}

void drives.openAny()
</script>

<template>
  <div class="drive">
    <aside :aria-label="TABS[currentTab]">
      <div class="toolbar">
        <UiButton
          v-for="(label, tab) in TABS"
          :key="tab"
          class="tab"
          :label="label"
          :pressed="currentTab === tab"
          @click="currentTab = tab"
        />
      </div>
      <ul>
        <li v-for="item in items" :key="item.id">
          <button type="button" :aria-current="item.isOpen" @click="item.open">
            <span class="truncate">{{ item.name }}</span>
            <small class="dim">{{ item.detail }}</small>
          </button>
        </li>
      </ul>
      <div v-if="currentTab === 'drives'" class="actions">
        <UiButton label="Import log" :icon="Upload" @click="logImport.choose" />
        <UiButton label="New" aria-label="New drive" :icon="Plus" @click="drives.addBlank" />
      </div>
      <div v-else class="actions">
        <UiButton label="Import vehicle" :icon="Upload" @click="importVehicles" />
      </div>
    </aside>
    <KeepAlive>
      <DrivePanel v-if="currentTab === 'drives'" />
      <VehicleEditor v-else />
    </KeepAlive>
  </div>
</template>

<style scoped>
.drive {
  display: grid;
  grid-template: minmax(0, 1fr) / 212px minmax(0, 1fr);
}
aside {
  display: flex;
  flex-direction: column;
  border-right: 1px solid var(--line);
  background: var(--panel);
}
.toolbar .tab {
  flex: 1;
}
ul {
  flex: 1;
  padding: 6px;
  overflow-y: auto;
}
li button {
  display: grid;
  width: 100%;
  padding: 6px 10px;
  border-radius: 6px;
  text-align: left;
}
li button:hover,
li button[aria-current='true'] {
  background: var(--raised);
}
li button[aria-current='true'] span {
  color: var(--accent);
}
.actions {
  display: flex;
  gap: 6px;
  padding: 10px 12px;
  border-top: 1px solid var(--line);
}
</style>
