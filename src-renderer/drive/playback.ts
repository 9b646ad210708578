import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { clamp } from '../../src-core/quantity.ts'
import type { Stretch } from '../../src-core/vehicle/drive-edits.ts'
import { driveDurationS, type Drive } from '../../src-core/vehicle/drive.ts'
import { usePlayer } from '../audio/player.ts'
import { useControls } from './controls.ts'

const SHORTEST_STRETCH_S = 0.1

/** Where the open drive is playing. It runs while the sound plays and the drive is the source. */
export const usePlayback = defineStore('playback', () => {
  const [player, controls] = [usePlayer(), useControls()]
  const durationS = ref(0)
  const selected = shallowRef<Stretch>()
  const isLooping = ref(false)
  const stretch = computed<Stretch>(() => selected.value ?? [0, durationS.value])
  const positionS = computed(() => Math.min(player.driveReport?.positionS ?? 0, durationS.value))
  const isRunning = computed(() => player.isPlaying && controls.sourceId === 'drive')

  function load(drive: Drive): void {
    if (driveDurationS(drive) !== durationS.value) selected.value = undefined
    durationS.value = driveDurationS(drive)
    controls.send({ kind: 'drive', drive })
  }

  function seek(seconds: number): void {
    controls.sourceId = 'drive'
    controls.send({ kind: 'seek', seconds: clamp(seconds, 0, durationS.value) })
  }

  /** A stretch too short to play clears the selection. */
  function select(...ends: Stretch): void {
    const [fromS, toS] = ends
      .map((seconds) => clamp(seconds, 0, durationS.value))
      .sort((a, b) => a - b)
    selected.value = toS - fromS < SHORTEST_STRETCH_S ? undefined : [fromS, toS]
  }

  watch([isRunning, isLooping, stretch], ([runs], [ran]) => {
    if (runs && !ran && positionS.value >= durationS.value) seek(0)
    controls.send({
      kind: 'transport',
      isRunning: runs,
      loop: isLooping.value ? stretch.value : undefined,
    })
  })

  return { durationS, selected, stretch, isLooping, positionS, isRunning, load, seek, select }
})
