import type { Opener } from '../../shell/openers.ts'
import { useVehicles } from '../vehicles.ts'

export default {
  order: 8,
  accepts: (file) => /\.revvehicle$/i.test(file.name),
  open: (file) => useVehicles().importFile(file),
} satisfies Opener
