import { readFileSync } from 'node:fs'
import { teensy32Sketch } from '../../src-core/board/teensy32/sketch.ts'
import type { Patch } from '../../src-core/patch/schema.ts'
import { defineJob } from '../jobs/job.ts'
import { packagePath } from '../paths.ts'
import { engineModule } from '../wasm-modules.ts'

export default defineJob('teensy32-sketch', ({ name, patch }: { name: string; patch: Patch }) => {
  const controls = readFileSync(packagePath('resources', 'boards', 'teensy32-controls.h'), 'utf8')
  const { files, warnings } = teensy32Sketch(name, patch, engineModule(), controls)
  return { files: [...files], warnings }
})
