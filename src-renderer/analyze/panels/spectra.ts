import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import type { BandLevel, Spectrum } from '../../../src-core/analysis/selection-spectrum.ts'
import { spectrumPeaks } from '../../../src-core/analysis/spectrum-peaks.ts'
import type { Task } from '../../../src-core/api/call.ts'
import { api } from '../../main-process/api.ts'
import { ownSelection, useCompare } from '../compare.ts'
import { useSelection } from '../selection.ts'
import { useView } from '../view.ts'

export type SoundSpectrum = Spectrum & { bands: BandLevel[] }

/** The spectrum of the selection, or of everything, in each sound that is shown. */
export const useSpectra = defineStore('analyze-spectra', () => {
  const [compare, selection, view] = [useCompare(), useSelection(), useView()]
  const range = computed(() => selection.range ?? { startS: 0, endS: view.lengthS })
  const requests = computed(() =>
    compare.sounds.map((one) => ({
      sound: one.sound,
      selection: ownSelection({ startS: range.value.startS, endS: range.value.endS }, one),
      window: view.window,
      windowS: view.windowS,
    })),
  )
  /** Says what the spectra must be of. */
  const key = computed(() => JSON.stringify(requests.value))
  const measured = shallowRef<{ key: string; spectra: SoundSpectrum[] }>({ key: '', spectra: [] })
  const isCurrent = computed(() => measured.value.key === key.value)
  const hasPeakHold = ref(true)

  async function measure(task: Task): Promise<SoundSpectrum[]> {
    if (isCurrent.value) return measured.value.spectra
    const asked = key.value
    const spectra = await Promise.all(
      requests.value.map((args) => api.recordings.spectrum(args, task)),
    )
    if (asked === key.value) measured.value = { key: asked, spectra }
    return spectra
  }

  /** With each sound's gain. */
  const spectra = computed(() =>
    measured.value.spectra.slice(0, compare.sounds.length).map((spectrum, index): SoundSpectrum => {
      const raised = (levelDb: number): number => levelDb + compare.sounds[index].gainDb
      return {
        ...spectrum,
        averageDb: spectrum.averageDb.map(raised),
        peakHoldDb: spectrum.peakHoldDb.map(raised),
        bands: spectrum.bands.map((band) => ({ ...band, levelDb: raised(band.levelDb) })),
      }
    }),
  )

  /** Of the first sound; in a box, only those inside it. */
  const peaks = computed(() => {
    const [first] = spectra.value
    const { lowHz = view.axis.lowHz, highHz = view.axis.highHz } = selection.range ?? {}
    return first ? spectrumPeaks(first, first.averageDb, { lowHz, highHz, withHumps: true }) : []
  })

  return { range, key, isCurrent, hasPeakHold, spectra, peaks, measure }
})
