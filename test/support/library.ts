import { onTestFinished } from 'vitest'
import { addRecording } from '../../src-main/library/recordings.ts'
import catalogueService from '../../src-main/services/catalogue.ts'
import libraryService from '../../src-main/services/library.ts'
import { Workstation } from '../../src-main/workstation.ts'
import { scratchFile, scratchFolder, wavBytes } from './files.ts'
import { buildPatch } from './patches.ts'
import { pcm16, sine } from './sound.ts'

/** A preset with audio of its own. */
export function voicePatch(name, hz = 200) {
  return {
    ...buildPatch({ voice: { type: 'granular', samples: pcm16(sine(hz, 0.2, 0.2)) } }, [
      'voice > out',
    ]),
    name,
  }
}

/** A workstation and its services, for the length of one test. */
export function openLibrary(home = scratchFolder()) {
  const workstation = new Workstation(home)
  onTestFinished(() => workstation.close())
  const catalogue = catalogueService(workstation)
  const browse = (search = {}) =>
    catalogue
      .browse({ query: '', offset: 0, limit: 1000, ...search })
      .items.filter(({ factory }) => !factory)

  function importTone(name, hz) {
    const facts = {
      sampleRate: 44_100,
      channels: 1,
      frames: 4410,
      peak: 1,
      rms: 0.7,
      warnings: [],
      cues: [],
    }
    return addRecording(
      workstation.library,
      { name, path: scratchFile('tone.wav', wavBytes([sine(hz, 0.1)])) },
      facts,
    )
  }

  return {
    home,
    workstation,
    library: workstation.library,
    presets: libraryService(workstation),
    catalogue,
    browse,
    importTone,
  }
}
