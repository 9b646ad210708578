import type { Api } from '../../src-core/api.ts'
import { formatCsv, type CsvCell } from '../../src-core/csv.ts'
import { api } from '../main-process/api.ts'
import { readUpload, withUpload } from '../main-process/upload.ts'
import { saveAs } from '../shell/files.ts'
import { useNotices } from '../shell/notices.ts'
import { useCompare } from './compare.ts'
import { useRecordings } from './recordings.ts'
import { useView } from './view.ts'

type AudioChoices = Omit<Parameters<Api['recordings']['export']>[0], 'upload'>

const PICTURE_WIDTH = 1200
const PICTURE_HEIGHTS = [700, 1000, 1400]

/** The recording's name with another ending. */
export function exportName(ending: string): string {
  return `${(useRecordings().current?.name ?? '').replace(/\.[^.]{1,5}$/, '')}${ending}`
}

/** The byte-order mark makes Excel read names in any script. */
export function exportTable(ending: string, header: string[], rows: CsvCell[][]): void {
  const text = formatCsv(header, rows)
  saveAs(exportName(`${ending}.csv`), [/[^\p{ASCII}]/u.test(text) ? '\ufeff' : '', text])
}

export function exportAudio(choices: AudioChoices): Promise<void> {
  const notices = useNotices()
  const name = exportName(`${choices.selection ? ' selection' : ''}.${choices.format}`)
  return notices.track(`Exporting ${name}`, (task) =>
    withUpload(new File([], name), task, async (upload) => {
      const { bytes, warnings } = await api.recordings.export({ ...choices, upload }, task)
      saveAs(name, await readUpload(upload, bytes, task))
      for (const warning of warnings) notices.show('warning', `${name}: ${warning}`)
    }),
  )
}

/** What is in view, drawn as the `spectrogram` command draws it. */
export async function exportPicture(): Promise<void> {
  const { time, axis, window, windowSize, levels } = useView()
  const compare = useCompare()
  const name = exportName(' spectrogram.png')
  const sounds = compare.sounds.map(({ sound, offsetS, gainDb }) => ({ sound, offsetS, gainDb }))
  const hasDifference = compare.hasDifference && sounds.length > 1
  const size = {
    width: PICTURE_WIDTH,
    height: PICTURE_HEIGHTS[sounds.length - (hasDifference ? 0 : 1)],
  }
  const png = await useNotices().track(`Exporting ${name}`, (task) =>
    api.recordings.picture(
      { sounds, hasDifference, ...size, ...time, ...axis, window, windowSize, ...levels },
      task,
    ),
  )
  saveAs(name, [png])
}
