import { defineStore } from 'pinia'
import { ref, watch } from 'vue'
import { DriveRecorder } from '../../src-core/vehicle/drive-recorder.ts'
import { driveDurationS } from '../../src-core/vehicle/drive.ts'
import { usePlayer } from '../audio/player.ts'
import { useNotices } from '../shell/notices.ts'
import { useControls } from './controls.ts'
import { useDrives } from './drives.ts'

const LONGEST_S = 3600

/** Records the signals, from whichever source, as a drive in the library. */
export const useDriveRecording = defineStore('drive-recording', () => {
  const [player, controls, drives] = [usePlayer(), useControls(), useDrives()]
  const isOn = ref(false)
  const seconds = ref(0)
  let [recorder, startS] = [new DriveRecorder(), NaN]

  async function toggle(): Promise<void> {
    isOn.value = !isOn.value
    controls.send({ kind: 'record', isOn: isOn.value })
    const drive = recorder.finish()
    ;[recorder, startS, seconds.value] = [new DriveRecorder(), NaN, 0]
    if (isOn.value || !(driveDurationS(drive) > 0)) return
    await drives.add('Recorded drive', drive)
    useNotices().show('done', `Kept "${drives.summary?.name}" in the library.`)
  }

  watch(
    () => player.driveReport,
    (report) => {
      for (const [atS, signals] of isOn.value ? (report?.rows ?? []) : []) {
        if (Number.isNaN(startS)) startS = atS
        recorder.add(atS, signals)
        seconds.value = atS - startS
      }
      if (seconds.value >= LONGEST_S) void toggle()
    },
    { flush: 'sync' },
  )

  return { isOn, seconds, toggle }
})
