import { defineStore } from 'pinia'
import { computed, reactive, ref, watch } from 'vue'
import type { NoteEvent } from '../../src-core/engine/note-events.ts'
import { MidiChannel } from '../../src-core/music/channel.ts'
import { readKeyboardMessage } from '../../src-core/music/keyboard-messages.ts'
import { playsNotes } from '../../src-core/patch/polyphony.ts'
import { usePlayer } from '../audio/player.ts'
import { usePatch } from '../design/patch.ts'
import { useMidi } from '../drive/midi.ts'

/** Plays the patch's instruments from any keyboard: MIDI, the computer's or the one on screen. */
export const useKeyboard = defineStore('keyboard', () => {
  const [editor, player, midi] = [usePatch(), usePlayer(), useMidi()]
  const canPlay = computed(() => playsNotes(editor.patch))
  const sounding = reactive(new Set<number>())
  const velocity = ref(100)
  /** The computer key A plays this one. */
  const baseKey = ref(60)
  const usesComputerKeys = ref(false)

  const send = (event: NoteEvent): void => player.send({ kind: 'note', event })
  const channel = new MidiChannel<number>({
    start(key, own) {
      player.isPlaying = true
      sounding.add(key)
      send({ kind: 'on', key, amount: own / 127 })
      return key
    },
    stop(key) {
      sounding.delete(key)
      send({ kind: 'off', key })
    },
    control: ({ bendSemitones }) => send({ kind: 'bend', amount: bendSemitones }),
  })

  function touch(type: 'noteOn' | 'noteOff', noteNumber: number): void {
    const event = { deltaTime: 0, channel: 0, noteNumber, velocity: Math.round(velocity.value) }
    channel.receive({ ...event, type })
  }

  midi.onEveryMessage((message) => {
    const event = readKeyboardMessage(message)
    if (event && canPlay.value) channel.receive(event)
  })
  watch([() => editor.opened, canPlay], () => channel.stopAll())

  return {
    canPlay,
    sounding,
    velocity,
    baseKey,
    usesComputerKeys,
    press: (key: number) => touch('noteOn', key),
    release: (key: number) => touch('noteOff', key),
  }
})
