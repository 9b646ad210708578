import { useRecordings } from '../analyze/recordings.ts'
import { useSelection } from '../analyze/selection.ts'
import { api } from '../main-process/api.ts'
import { useNotices } from '../shell/notices.ts'

/** Shows the demo run-up in Analyze, ready to become an engine. */
export async function openDemo(): Promise<void> {
  const recording = await useNotices().track('Making the demo recording', (task) =>
    api.desktop.demoRecording({}, task),
  )
  useRecordings().show(recording)
  useSelection().tool = 'engine'
}
