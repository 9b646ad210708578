import { deriveSignals, type DerivedDrive } from '../../src-core/vehicle/derive.ts'
import type { Drive } from '../../src-core/vehicle/drive.ts'
import type { Vehicle } from '../../src-core/vehicle/vehicle.ts'
import { defineJob } from '../jobs/job.ts'

export default defineJob<{ drive: Drive; vehicle: Vehicle }, DerivedDrive>(
  'derive',
  ({ drive, vehicle }) => deriveSignals(drive, vehicle),
)
