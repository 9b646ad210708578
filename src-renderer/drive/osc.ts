import { defineStore } from 'pinia'
import { ref, watch } from 'vue'
import { Cancelled, messageOf } from '../../src-core/errors.ts'
import type { Signals } from '../../src-core/vehicle/signals.ts'
import { api, onEvent } from '../main-process/api.ts'
import { useNotices } from '../shell/notices.ts'
import { useControls } from './controls.ts'

/** The UDP port is open only while OSC is the source. */
export const useOsc = defineStore('osc', () => {
  const controls = useControls()
  const state = ref<'Off' | 'Listening' | 'Receiving' | 'Failed'>('Off')
  let closed: Promise<void> = Promise.resolve()

  async function listen(signal: AbortSignal): Promise<void> {
    try {
      await api.drives.listenOsc(controls.settings.osc, {
        signal,
        progress: () => (state.value = 'Listening'),
      })
      state.value = 'Off'
    } catch (error) {
      state.value = error instanceof Cancelled ? 'Off' : 'Failed'
      if (state.value === 'Failed') useNotices().show('error', messageOf(error))
    }
  }

  /** Returns the function that stops. */
  function start(feed: (signals: Signals) => void): () => void {
    const stopFeeding = onEvent('oscSignals', (signals) => {
      state.value = 'Receiving'
      feed(signals)
    })
    const stopListening = watch(
      () => JSON.stringify(controls.settings.osc),
      (_now, _before, onCleanup) => {
        const controller = new AbortController()
        closed = closed.then(() => listen(controller.signal))
        onCleanup(() => controller.abort())
      },
      { immediate: true },
    )
    return () => [stopFeeding, stopListening].forEach((stop) => stop())
  }

  return { state, start }
})
