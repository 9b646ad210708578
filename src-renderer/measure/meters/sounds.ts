import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { freeName } from '../../../src-core/library/free-name.ts'
import type { Subject } from '../../../src-core/api/measure.ts'
import type { NamedMeasurement } from '../../../src-core/meters/csv.ts'
import type { AxisName, Measurement, SeriesName } from '../../../src-core/meters/metrics.ts'
import { measuredPath, type SetUp } from '../../../src-core/meters/set-up.ts'
import { api } from '../../main-process/api.ts'
import { useNotices } from '../../shell/notices.ts'
import { useSetUp } from '../set-up/set-up.ts'

/** The theme's colours, one for each sound. */
const COLOURS = ['accent', 'control', 'good', 'bad', 'text', 'dim']

export interface MeasuredSound extends NamedMeasurement {
  colour: string
  /** A patch stays as it was when it was measured, so that its versions can be compared. */
  subject: Subject
  /** Likewise the vehicle, by its id. */
  vehicle: string
  /** The parts of the set-up that it was measured with. */
  conditions: unknown[]
}

function conditionsOf(subject: Subject, setUp: SetUp): unknown[] {
  const { field, patchPa, recordingsPa, background, backgroundDb } = setUp
  if (subject.kind === 'recording') return [field, recordingsPa[subject.sound.recording]]
  const passing = subject.motion.kind === 'passBy' ? [background, backgroundDb] : []
  return [field, patchPa, measuredPath(setUp), ...passing]
}

/** The sounds that are measured side by side. They are measured again when the set-up changes. */
export const useSounds = defineStore('measure-sounds', () => {
  const [notices, setUp] = [useNotices(), useSetUp()]
  const list = shallowRef<MeasuredSound[]>([])
  const series = ref<SeriesName>('lafDb')
  const axis = ref<AxisName>('timeS')

  async function run(
    name: string,
    subject: Subject,
    vehicle: string,
  ): Promise<{ measurement: Measurement; conditions: unknown[] }> {
    const used = { ...setUp.current, vehicle }
    const measurement = await notices.track(name, (task) =>
      api.measure.measure({ subject, setUp: used }, task),
    )
    for (const warning of measurement.warnings) notices.show('warning', warning)
    return { measurement, conditions: conditionsOf(subject, used) }
  }

  function isCurrent({
    subject,
    conditions,
  }: Pick<MeasuredSound, 'subject' | 'conditions'>): boolean {
    return conditionsOf(subject, setUp.current).every((part, i) => part === conditions[i])
  }

  async function refresh(sound: MeasuredSound): Promise<void> {
    if (isCurrent(sound)) return
    const fresh = { ...sound, ...(await run(sound.name, sound.subject, sound.vehicle)) }
    if (isCurrent(fresh))
      list.value = list.value.map((other) => (other.subject === sound.subject ? fresh : other))
  }

  async function add(wanted: string, subject: Subject): Promise<void> {
    const { vehicle } = setUp.current
    const result = await run(wanted, subject, vehicle)
    const colour = COLOURS.find((one) => list.value.every((sound) => sound.colour !== one))
    if (!colour)
      return notices.show('warning', `${COLOURS.length} sounds are the most. Remove one first.`)
    const name = freeName(wanted, (candidate) =>
      list.value.some((sound) => sound.name === candidate),
    )
    const sound = { name, subject, vehicle, colour, ...result }
    list.value = [...list.value, sound]
    await refresh(sound)
  }

  watch(
    () => setUp.current,
    () => Promise.all(list.value.map(refresh)),
  )

  return {
    list,
    series,
    axis,
    isFull: computed(() => list.value.length >= COLOURS.length),
    add,
    remove: (sound: MeasuredSound) =>
      void (list.value = list.value.filter((other) => other !== sound)),
  }
})
