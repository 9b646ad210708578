// The one typed interface between the window and the main process. Each area has its calls in
// api/, and its handlers in the file of the same name in src-main/services.
import type { Client } from './api/call.ts'
import { libraryCalls, type LibraryEvents } from './api/library.ts'
import { recordingCalls, type RecordingEvents } from './api/recordings.ts'
import { textureCalls } from './api/textures.ts'
import { uploadCalls } from './api/uploads.ts'
import { desktopCalls, type DesktopEvents } from './api/desktop.ts'
import { deviceCalls, type DeviceEvents } from './api/device.ts'
import { driveCalls, type DriveEvents } from './api/drives.ts'
import { editorCalls, type EditorEvents } from './api/editor.ts'
import { engineCalls } from './api/engines.ts'
import { loopCalls } from './api/loops.ts'
import { smsCalls } from './api/sms.ts'
import { catalogueCalls, type CatalogueEvents } from './api/catalogue.ts'
import { juryCalls, type JuryEvents } from './api/jury.ts'
import { measureCalls } from './api/measure.ts'
import { musicCalls } from './api/music.ts'

export const API = {
  desktop: desktopCalls,
  device: deviceCalls,
  library: libraryCalls,
  recordings: recordingCalls,
  textures: textureCalls,
  uploads: uploadCalls,
  sms: smsCalls,
  jury: juryCalls,
  catalogue: catalogueCalls,
  measure: measureCalls,
  loops: loopCalls,
  music: musicCalls,
  engines: engineCalls,
  editor: editorCalls,
  drives: driveCalls,
}

/** What the main process tells every window, by name and payload. */
export type Events = CatalogueEvents &
  DesktopEvents &
  JuryEvents &
  EditorEvents &
  DriveEvents &
  DeviceEvents &
  LibraryEvents &
  RecordingEvents

export type Area = keyof typeof API
export type Api = { [Name in Area]: Client<(typeof API)[Name]> }
