import { defineStore } from 'pinia'
import { computed, ref } from 'vue'
import type { Recording, Selection, Sound } from '../../src-core/api/recordings.ts'
import { useRecordings } from './recordings.ts'

/** A sound as it lies in the view: moved later by `offsetS`, and turned up by `gainDb`. */
export interface PlacedSound {
  recording: Recording
  sound: Sound
  offsetS: number
  gainDb: number
}

/** A selection in the sound's own time. */
export function ownSelection(selection: Selection, { offsetS }: PlacedSound): Selection {
  return { ...selection, startS: selection.startS - offsetS, endS: selection.endS - offsetS }
}

/** The second sound, B, that is shown beside the current recording, A. */
export const useCompare = defineStore('analyze-compare', () => {
  const recordings = useRecordings()
  const secondId = ref('')
  const channel = ref(0)
  const offsetS = ref(0)
  const gainDb = ref(0)
  const layout = ref<'beside' | 'stacked'>('beside')
  const hasDifference = ref(false)
  const second = computed(() => recordings.list.find(({ id }) => id === secondId.value))

  const sounds = computed((): PlacedSound[] => {
    if (!recordings.current || !recordings.sound) return []
    const first = { recording: recordings.current, sound: recordings.sound, offsetS: 0, gainDb: 0 }
    if (!second.value) return [first]
    const sound = { recording: second.value.id, channel: channel.value }
    return [first, { recording: second.value, sound, offsetS: offsetS.value, gainDb: gainDb.value }]
  })

  function choose(id: string): void {
    secondId.value = id
    channel.value = offsetS.value = gainDb.value = 0
  }

  function swap(): void {
    const [a, b] = sounds.value
    if (!b) return
    recordings.show(b.recording, b.sound.channel)
    secondId.value = a.recording.id
    channel.value = a.sound.channel
    offsetS.value = 0 - b.offsetS
    gainDb.value = 0 - b.gainDb
  }

  return { second, channel, offsetS, gainDb, layout, hasDifference, sounds, choose, swap }
})
