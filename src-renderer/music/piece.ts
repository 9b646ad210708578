import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import { naming } from '../../src-core/errors.ts'
import { requireInstrument } from '../../src-core/music/instrument.ts'
import { MAX_MIDI_BYTES } from '../../src-core/music/midi-file.ts'
import { instrumentOf } from '../../src-core/music/programs.ts'
import { readScore, type Score } from '../../src-core/music/score.ts'
import type { Patch } from '../../src-core/patch/schema.ts'
import { usePatch } from '../design/patch.ts'
import { api } from '../main-process/api.ts'
import { download } from '../main-process/upload.ts'
import { readSmallFile, saveAs } from '../shell/files.ts'
import { currentWorkspace } from '../shell/navigation.ts'
import { useNotices } from '../shell/notices.ts'
import { useReadyMade } from './ready-made.ts'

/** No preset has this id. */
export const PATCH_IN_DESIGN = 'patch in Design'

export interface Casting {
  patches: Patch[]
  patchOfPart: (number | null)[]
}

/** The MIDI file that is open, and who plays each of its parts. */
export const usePiece = defineStore('piece', () => {
  const [editor, readyMade, notices] = [usePatch(), useReadyMade(), useNotices()]
  const piece = shallowRef<{ name: string; bytes: Uint8Array; score: Score }>()
  const programMap = shallowRef<Record<string, string>>({})
  const muted = ref<number[]>([])
  const loaded = api.music.programMap({}).then((map) => void (programMap.value = map))

  /** By part. A remembered preset that has left the library gives way to the usual one. */
  const references = computed(() =>
    (piece.value?.score.parts ?? []).map(({ program }) => {
      const chosen = instrumentOf(program, programMap.value)
      const exists = readyMade.instruments.some(({ id }) => id === chosen)
      return exists || chosen === PATCH_IN_DESIGN ? chosen : instrumentOf(program)
    }),
  )

  async function open(file: File): Promise<void> {
    await loaded
    piece.value = await readSmallFile(file, MAX_MIDI_BYTES, (bytes) => ({
      name: file.name,
      bytes,
      score: readScore(bytes),
    }))
    muted.value = []
    currentWorkspace.value = 'music'
  }

  /** The patch in Design is another by the next launch, so that choice is not kept. */
  function setProgramMap(map: Record<string, string>): Promise<void> {
    programMap.value = map
    const lasting = Object.entries(map).filter(([, id]) => id !== PATCH_IN_DESIGN)
    return api.music.setProgramMap({ map: Object.fromEntries(lasting) })
  }

  async function readInstrument(id: string): Promise<Patch> {
    const patch = id === PATCH_IN_DESIGN ? editor.patch : (await api.library.open({ id })).patch
    requireInstrument(patch)
    return patch
  }

  async function cast(): Promise<Casting> {
    const heard = references.value.map((id, part) => (muted.value.includes(part) ? null : id))
    const ids = [...new Set(heard)].filter((id) => id !== null)
    const patchOfPart = heard.map((id) => (id === null ? null : ids.indexOf(id)))
    return { patches: await Promise.all(ids.map(readInstrument)), patchOfPart }
  }

  async function exportAs(format: 'wav' | 'm4a'): Promise<void> {
    if (!piece.value) return
    const { bytes: midi } = piece.value
    const name = `${piece.value.name.replace(/\.\w+$/, '')}.${format}`
    await notices.track(`Exporting ${name}`, async (task) => {
      const { upload, bytes, warnings } = await api.music
        .render({ midi, format, ...(await cast()) }, task)
        .catch((error: unknown) => Promise.reject(naming(name, error)))
      saveAs(name, await download(upload, bytes, task))
      for (const warning of warnings) notices.show('warning', `${name}: ${warning}`)
    })
  }

  return { piece, programMap, muted, references, open, setProgramMap, cast, exportAs }
})
