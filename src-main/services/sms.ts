import type { Task } from '../../src-core/api/call.ts'
import { LONGEST_IN_WINDOW_S, type SmsRequest } from '../../src-core/api/sms.ts'
import type { Decomposition } from '../../src-core/sms/decompose.ts'
import { trackLines } from '../../src-core/sms/track-lines.ts'
import { soundFile } from '../library/recordings.ts'
import type { SmsSource } from '../sms/analysed.ts'
import partialsJob from '../sms/partials.job.ts'
import analyseJob from '../sms/sms-analyse.job.ts'
import renderJob from '../sms/sms-render.job.ts'
import type { Service } from './service.ts'

const MODELS_KEPT = 4

const service: Service<'sms'> = (workstation) => {
  const models = new Map<string, Decomposition>()

  function sourceOf({
    sound,
    range: { startS = 0, endS = Infinity },
    settings,
  }: SmsRequest): SmsSource {
    const range = { startS, endS: Math.min(endS, startS + LONGEST_IN_WINDOW_S) }
    return { sound: soundFile(workstation.library, sound), range, settings }
  }

  async function modelOf(source: SmsSource, task: Task): Promise<Decomposition> {
    const key = JSON.stringify(source)
    const found = models.get(key) ?? (await workstation.jobs.run(analyseJob, source, task))
    models.delete(key)
    models.set(key, found)
    for (const old of [...models.keys()].slice(0, -MODELS_KEPT)) models.delete(old)
    return found
  }

  return {
    async analyse(request, task) {
      const { model, settings } = await modelOf(sourceOf(request), task)
      return { settings, lines: trackLines(model.sines, request.range.startS ?? 0) }
    },
    async render({ request, morphWith, ...choices }, task) {
      const source = sourceOf(request)
      const { model } = await modelOf(source, task)
      const second = morphWith && sourceOf({ ...request, sound: morphWith, range: {} })
      const other = second && (await modelOf({ ...second, sampleRate: model.sampleRate }, task))
      const input = { source, model, other: other?.model, ...choices }
      return workstation.jobs.run(renderJob, input, task)
    },
    async makePartials({ request, silenced }, task) {
      const source = sourceOf(request)
      const { sines } = (await modelOf(source, task)).model
      const removed = { ...sines, tracks: silenced.flatMap((index) => sines.tracks[index] ?? []) }
      return workstation.jobs.run(partialsJob, { ...source, removed }, task)
    },
  }
}

export default service
