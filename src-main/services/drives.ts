import deriveJob from '../drives/derive.job.ts'
import { listSavedDrives, removeDrive, saveDrive } from '../drives/drive-store.ts'
import { builtInDrives, factoryVehicles } from '../drives/factory.ts'
import { listenForOsc } from '../drives/osc-listener.ts'
import previewLogJob from '../drives/preview-log.job.ts'
import { openDrive, openVehicle, withDerived } from '../drives/resolve.ts'
import {
  readControlSettings,
  rememberedMaps,
  rememberMap,
  saveControlSettings,
} from '../drives/settings-store.ts'
import { listSavedVehicles, removeVehicle, saveVehicle } from '../drives/vehicle-store.ts'
import { announcer, type Service } from './service.ts'

const service: Service<'drives'> = (workstation) => {
  const database = (): typeof workstation.library.database => workstation.library.database

  const announcing = announcer(workstation, 'drivesChanged')

  return {
    list: () => [...builtInDrives().map(({ summary }) => summary), ...listSavedDrives(database())],
    open({ id, vehicle: vehicleId }, task) {
      const vehicle = openVehicle(workstation, vehicleId)
      const found = openDrive(workstation, id, vehicle)
      return found.summary.builtIn ? found : withDerived(workstation, found, vehicle, task)
    },
    derive: ({ drive, vehicle }, task) =>
      workstation.jobs.run(deriveJob, { drive, vehicle: openVehicle(workstation, vehicle) }, task),
    save: ({ id, name, drive, derived }) =>
      announcing(saveDrive(database(), name, { drive, derived }, id)),
    remove: ({ id }) => announcing(removeDrive(database(), id)),

    previewLog({ upload, dbcUpload, map, vehicle }, task) {
      const { uploads, jobs } = workstation
      const files = {
        log: uploads.file(upload),
        dbc: dbcUpload === undefined ? undefined : uploads.file(dbcUpload),
      }
      const options = {
        map,
        vehicle: openVehicle(workstation, vehicle),
        remembered: rememberedMaps(workstation.library),
      }
      return jobs.run(previewLogJob, { files, ...options }, task)
    },
    rememberMap: ({ layout, map }) => rememberMap(workstation.library, layout, map),

    vehicles: () => [...factoryVehicles(), ...listSavedVehicles(database())],
    saveVehicle: ({ id, vehicle }) => announcing(saveVehicle(database(), vehicle, id)),
    removeVehicle: ({ id }) => announcing(removeVehicle(database(), id)),

    settings: () => readControlSettings(workstation.library),
    saveSettings: (settings) => saveControlSettings(workstation.library, settings),
    listenOsc: (settings, task) =>
      listenForOsc(settings, (signals) => workstation.emit('oscSignals', signals), task),
  }
}

export default service
