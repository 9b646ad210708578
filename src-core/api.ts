// The one typed interface between the window and the main process. Each area has its calls in
// api/, and its handlers in the file of the same name in src-main/services.
import type { Client } from './api/call.ts'
import { libraryCalls, type LibraryEvents } from './api/library.ts'
import { recordingCalls, type RecordingEvents } from './api/recordings.ts'
import { textureCalls } from './api/textures.ts'
import { uploadCalls } from './api/uploads.ts'
import { deviceCalls, type DeviceEvents } from './api/device.ts'

export const API = {
  device: deviceCalls,
  library: libraryCalls,
  recordings: recordingCalls,
  textures: textureCalls,
  uploads: uploadCalls,
}

/** What the main process tells every window, by name and payload. */
export type Events = DeviceEvents & LibraryEvents & RecordingEvents

export type Area = keyof typeof API
export type Api = { [Name in Area]: Client<(typeof API)[Name]> }
