import { z } from 'zod'
import { call } from './call.ts'
import type { Recording } from './recordings.ts'

/** What a native menu can ask the window to do. */
export type MenuCommand =
  'new' | 'save' | 'export' | 'undo' | 'redo' | 'shortcuts' | 'tour' | 'demo'

/** A file that the user has opened from outside the window, to be read as an upload. */
export interface ArrivedFile {
  upload: string
  name: string
  bytes: number
}

export const desktopCalls = {
  /** Each file is handed out once. */
  takeFiles: call(z.object({})).returns<{ files: ArrivedFile[]; problems: string[] }>(),
  /** Shows the system's own dialog, where the host has one. What is chosen arrives as any other file. */
  browse: call(z.object({})).returns(),
  hasSeenTour: call(z.object({})).returns<boolean>(),
  markTourSeen: call(z.object({})).returns(),
  demoRecording: call(z.object({})).returns<Recording>(),
}

export interface DesktopEvents {
  filesArrived: null
  menuCommand: MenuCommand
}
