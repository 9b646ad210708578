import { strToU8, zipSync } from 'fflate'
import { sketchName, type SketchTarget } from '../../src-core/board/sketches.ts'
import { usePatch } from '../design/patch.ts'
import { api } from '../main-process/api.ts'
import { saveAs } from '../shell/files.ts'
import { useNotices } from '../shell/notices.ts'
import { useBudget } from './budget.ts'

/** Saves the sketch's folder as a zip file. */
export async function exportSketch(target: SketchTarget): Promise<void> {
  const budget = useBudget()
  if (target === 'arduino' && !(await budget.makeFit())) return
  const { patch } = usePatch()
  const name = sketchName(patch.name)
  const { files, warnings } = await useNotices().track('Making the sketch', (task) =>
    api.device.exportSketch({ patch, target, board: budget.board, name }, task),
  )
  saveAs(`${name}.zip`, [
    zipSync(Object.fromEntries(files.map(([path, text]) => [`${name}/${path}`, strToU8(text)]))),
  ])
  if (warnings.length > 0) useNotices().show('warning', warnings.join(' '))
}
