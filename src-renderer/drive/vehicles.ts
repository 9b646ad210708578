import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import type { VehicleEntry } from '../../src-core/api/drives.ts'
import { describeIssue, MAX_NAME_LENGTH } from '../../src-core/patch/schema.ts'
import { suitedVehicle } from '../../src-core/vehicle/suited-vehicle.ts'
import {
  formatVehicle,
  MAX_VEHICLE_FILE_BYTES,
  parseVehicle,
  vehicleSchema,
  type Vehicle,
} from '../../src-core/vehicle/vehicle.ts'
import { usePatch } from '../design/patch.ts'
import { api, onEvent } from '../main-process/api.ts'
import { readTextFile, saveAs } from '../shell/files.ts'
import { ask } from '../shell/questions.ts'
import { useControls } from './controls.ts'
import { showTab } from './tab.ts'

/** The vehicles, and the one that is being driven. */
export const useVehicles = defineStore('vehicles', () => {
  const [controls, editor] = [useControls(), usePatch()]
  const list = shallowRef<VehicleEntry[]>([])
  /** Why the last edit was refused. */
  const problem = ref('')
  const find = (wanted: string): VehicleEntry | undefined =>
    list.value.find((entry) => entry.id === wanted)
  const suitedId = computed(() => suitedVehicle(editor.patch))
  /** Empty until the designer chooses: the vehicle is then the one that suits the patch. */
  const choice = computed({
    get: () => find(controls.settings.vehicleId)?.id ?? '',
    set: (vehicleId) => void controls.configure({ vehicleId }),
  })
  const id = computed(() => choice.value || suitedId.value)
  const current = computed(() => find(id.value))
  const choices = computed((): Record<string, string> => ({
    '': `${find(suitedId.value)?.vehicle.name ?? ''} (auto)`,
    ...Object.fromEntries(list.value.map((entry) => [entry.id, entry.vehicle.name])),
  }))
  const gearCount = computed(() => current.value?.vehicle.gearbox?.ratios.length ?? 1)

  async function refresh(): Promise<void> {
    list.value = await api.drives.vehicles({})
  }

  async function show(vehicleId: string): Promise<void> {
    await refresh()
    await controls.configure({ vehicleId })
    showTab('vehicles')
  }

  async function add(vehicle: Vehicle): Promise<void> {
    await show((await api.drives.saveVehicle({ vehicle })).id)
  }

  async function copy(): Promise<void> {
    const vehicle = current.value?.vehicle
    if (vehicle) await add({ ...vehicle, name: `${vehicle.name} copy`.slice(0, MAX_NAME_LENGTH) })
  }

  /** Every edit is heard and kept at once. One that makes no sense is refused, with the reason. */
  async function edit(change: (draft: Vehicle) => void): Promise<void> {
    const entry = current.value
    if (!entry || entry.factory) return
    const draft = structuredClone(entry.vehicle)
    change(draft)
    const { data: vehicle, error } = vehicleSchema.safeParse(draft)
    problem.value = error ? `Not changed. ${describeIssue(error)}.` : ''
    if (!vehicle) return
    list.value = list.value.map((other) => (other === entry ? { ...entry, vehicle } : other))
    await api.drives.saveVehicle({ id: entry.id, vehicle })
  }

  async function remove(): Promise<void> {
    const entry = current.value
    if (entry && (await ask('Delete this vehicle?', entry.vehicle.name, ['Delete'])))
      await api.drives.removeVehicle({ id: entry.id })
  }

  async function importFile(file: File): Promise<void> {
    await add(await readTextFile(file, MAX_VEHICLE_FILE_BYTES, parseVehicle))
  }

  function exportFile(): void {
    const vehicle = current.value?.vehicle
    if (vehicle) saveAs(`${vehicle.name}.revvehicle`, [formatVehicle(vehicle)])
  }

  /** Changes only when the vehicle does, however often the list is read again. */
  const revision = computed(() => JSON.stringify(current.value?.vehicle))
  watch(
    revision,
    () => current.value && controls.send({ kind: 'vehicle', vehicle: current.value.vehicle }),
  )
  watch(id, () => (problem.value = ''))
  onEvent('drivesChanged', () => void refresh())
  void controls.loaded.then(refresh)

  return {
    list,
    current,
    id,
    choice,
    choices,
    gearCount,
    problem,
    revision,
    show,
    copy,
    edit,
    remove,
    importFile,
    exportFile,
  }
})
