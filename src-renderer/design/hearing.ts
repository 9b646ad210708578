import { defineStore } from 'pinia'
import { watch } from 'vue'
import { UserError } from '../../src-core/errors.ts'
import { audibleEnd } from '../../src-core/patch/listening.ts'
import { wireKey, type Wire } from '../../src-core/patch/schema.ts'
import { useListening } from '../audio/listening.ts'
import { usePlayer } from '../audio/player.ts'
import { useRecorder } from '../audio/recorder.ts'
import { currentWorkspace } from '../shell/navigation.ts'
import { usePatch } from './patch.ts'
import { useView } from './view.ts'

/** Plays one wire alone for as long as it stays selected, even while the patch is stopped. */
export const useHearing = defineStore('hearing', () => {
  const listening = useListening()
  const player = usePlayer()
  const view = useView()
  let startedPlaying = false

  const canHear = (wire: Wire): boolean => audibleEnd(usePatch().patch, wire) !== undefined

  function hear(wire: Wire): void {
    if (!canHear(wire))
      throw new UserError('This wire shapes no sound yet. Wire it on to a source or a filter.')
    listening.heardKey = wireKey(wire)
    startedPlaying ||= !player.isPlaying
    player.isPlaying = true
  }

  function stop(): void {
    listening.heardKey = undefined
    if (startedPlaying && !useRecorder().isRecording) player.isPlaying = false
    startedPlaying = false
  }

  watch(
    () =>
      currentWorkspace.value === 'design' &&
      view.selectedWires.some((wire) => wireKey(wire) === listening.heardKey),
    (isSelected) => isSelected || stop(),
  )
  watch(
    () => player.isPlaying,
    (isPlaying) => isPlaying || stop(),
  )

  return { canHear, hear, stop }
})
