import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import type { AcousticPath } from '../../../src-core/acoustic-path/path.ts'
import { setUpSchema, type SetUp } from '../../../src-core/meters/set-up.ts'
import { useVehicles } from '../../drive/vehicles.ts'
import { api } from '../../main-process/api.ts'
import { withUpload } from '../../main-process/upload.ts'
import { chooseFiles } from '../../shell/files.ts'
import { useNotices } from '../../shell/notices.ts'

/** Calibration, the path to the ear and the pre-check's choices, as the library remembers them. */
export const useSetUp = defineStore('measure-set-up', () => {
  const [notices, vehicles] = [useNotices(), useVehicles()]
  const stored = shallowRef(setUpSchema.parse({}))
  /** The vehicle is the drive bar's. */
  const current = computed((): SetUp => ({ ...stored.value, vehicle: vehicles.id }))
  const loaded = api.measure.setUp({}).then((setUp) => void (stored.value = setUp), notices.fail)

  async function change(changes: Partial<SetUp>): Promise<void> {
    await loaded
    stored.value = { ...stored.value, ...changes }
    await api.measure.saveSetUp({ setUp: stored.value }).catch(notices.fail)
  }

  function changePath(changes: Partial<AcousticPath>): Promise<void> {
    return change({ path: { ...current.value.path, ...changes } })
  }

  async function chooseResponse(part: 'loudspeaker' | 'cabin'): Promise<void> {
    const [file] = await chooseFiles('.csv,.tsv,.txt,.frd,audio/*')
    if (!file) return
    const { response, warnings } = await notices.track(`Reading ${file.name}`, (task) =>
      withUpload(file, task, (upload) => api.measure.readResponse({ upload }, task)),
    )
    for (const warning of warnings) notices.show('warning', warning)
    await changePath({ [part]: response })
  }

  /** Without a figure the recordings become uncalibrated. */
  function calibrateRecordings(ids: readonly string[], fullScalePa?: number): Promise<void> {
    const kept = Object.entries(current.value.recordingsPa).filter(([id]) => !ids.includes(id))
    const added = fullScalePa === undefined ? [] : ids.map((id) => [id, fullScalePa] as const)
    return change({ recordingsPa: Object.fromEntries([...kept, ...added]) })
  }

  return {
    current,
    path: computed(() => current.value.path),
    change,
    changePath,
    chooseResponse,
    calibrateRecordings,
  }
})
