import { formatTime } from '../../src-core/analysis/axis-labels.ts'
import type { Recording } from '../../src-core/api/recordings.ts'
import { durationS } from '../../src-core/dsp/signal.ts'

export function describeRecording(recording: Recording): string {
  const { sampleRate, channels } = recording
  return `${formatTime(durationS(recording), 1)} · ${sampleRate / 1000} kHz · ${channels} ch`
}
