// Saves and imports until it is killed, and prints a line for each one that has been acknowledged.
import { writeFileSync, writeSync } from 'node:fs'
import { join } from 'node:path'
import { addNode, createNode, setAudio } from '../../../src-core/patch/edits.ts'
import { emptyPatch } from '../../../src-core/patch/schema.ts'
import { savePreset } from '../../../src-main/library/presets.ts'
import { addRecording } from '../../../src-main/library/recordings.ts'
import { Workstation } from '../../../src-main/workstation.ts'

const [home, run] = process.argv.slice(2)
const workstation = new Workstation(home)
const patch = addNode(emptyPatch('Shared'), createNode('granular', 'voice'))

writeSync(1, 'ready\n')
for (let seed = 1000 * Number(run); seed < 1000 * (Number(run) + 1); seed++) {
  const samples = new Int16Array(new Int32Array(4096).fill(seed).buffer)
  const { version } = await savePreset(
    workstation.library,
    setAudio({ ...patch, seed }, 'voice', { name: 'voice', samples }),
    'by-name',
  )
  writeSync(1, `saved ${version} ${seed}\n`)
  const path = join(home, `take-${run}`)
  writeFileSync(path, `${seed}`.repeat(4000))
  writeSync(
    1,
    `imported ${(await addRecording(workstation.library, { path, name: 'take' }, { cues: [] })).id}\n`,
  )
}
