import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import type { DriveSummary, NamedDrive } from '../../src-core/api/drives.ts'
import * as History from '../../src-core/patch/history.ts'
import type { DerivedDrive } from '../../src-core/vehicle/derive.ts'
import { formatDriveCsv } from '../../src-core/vehicle/drive-csv.ts'
import { blankDrive, withoutSignals } from '../../src-core/vehicle/drive-edits.ts'
import type { Drive } from '../../src-core/vehicle/drive.ts'
import { api, onEvent } from '../main-process/api.ts'
import { saveAs } from '../shell/files.ts'
import { ask } from '../shell/questions.ts'
import { useControls } from './controls.ts'
import { usePlayback } from './playback.ts'
import { useVehicles } from './vehicles.ts'

const FIRST_DRIVE = 'city'
const NEW_DRIVE_S = 30

/** The drives, and the one that is open. Each finished edit is kept in the library at once. */
export const useDrives = defineStore('drives', () => {
  const [controls, vehicles, playback] = [useControls(), useVehicles(), usePlayback()]
  const list = shallowRef<DriveSummary[]>([])
  const summary = shallowRef<DriveSummary>()
  const history = shallowRef(
    History.startHistory<DerivedDrive>({ drive: blankDrive(1), derived: [] }),
  )
  const present = computed(() => history.value.present)
  let lastWork: Promise<unknown> = Promise.resolve()

  /** Opening and saving take turns, so that a save always lands on the drive that it was meant for. */
  function inTurn(work: () => Promise<void>): Promise<void> {
    const done = lastWork.then(work)
    lastWork = done.catch(() => undefined)
    return done
  }

  function show({ summary: opened, drive, derived }: NamedDrive): void {
    if (opened.id !== summary.value?.id) {
      playback.selected = undefined
      controls.send({ kind: 'seek', seconds: 0 })
    }
    summary.value = opened
    history.value = History.startHistory({ drive, derived })
  }

  async function fetchDrive(id: string): Promise<void> {
    show(await api.drives.open({ id, vehicle: vehicles.id }))
  }

  /** Opens a drive and makes it the source. */
  async function open(id: string): Promise<void> {
    await inTurn(() => fetchDrive(id))
    controls.sourceId = 'drive'
  }

  function openAny(): Promise<void> {
    return inTurn(async () => (summary.value ? undefined : fetchDrive(FIRST_DRIVE)))
  }

  /** Keeps a new drive and opens it. Signals that it lacks are derived. */
  function add(name: string, drive: Drive, derived: DerivedDrive['derived'] = []): Promise<void> {
    return inTurn(async () => {
      const complete = await api.drives.derive({ drive, vehicle: vehicles.id })
      const content = { drive: complete.drive, derived: [...derived, ...complete.derived] }
      show({ ...content, summary: await api.drives.save({ name, ...content }) })
    })
  }

  /** A built-in drive is kept as a copy. */
  async function store(newName?: string): Promise<void> {
    if (!summary.value) return
    const { id, name, builtIn } = summary.value
    const target = builtIn ? { name: newName ?? `${name} edited` } : { id, name: newName ?? name }
    summary.value = await api.drives.save({ ...target, ...present.value })
  }

  function edit(change: (present: DerivedDrive) => DerivedDrive, gesture: string): void {
    history.value = History.record(history.value, change(present.value), gesture)
  }

  /** Ends an edit: the derived signals follow it, in the same undo step. */
  function finishEdit(gesture: string): Promise<void> {
    return inTurn(async () => {
      const edited = present.value
      const next = await api.drives.derive({
        drive: withoutSignals(edited.drive, edited.derived),
        vehicle: vehicles.id,
      })
      if (present.value === edited) edit(() => next, gesture)
      await store()
    })
  }

  function travel(step: typeof History.undo): Promise<void> {
    const before = history.value
    history.value = step(before)
    return inTurn(async () => (history.value === before ? undefined : store()))
  }

  async function remove(): Promise<void> {
    const { id, name } = summary.value ?? {}
    if (id && (await ask('Delete this drive?', name ?? '', ['Delete'])))
      await inTurn(() => api.drives.remove({ id }))
  }

  async function refresh(): Promise<void> {
    list.value = await api.drives.list({})
    if (!summary.value) return
    const listed = list.value.find(({ id }) => id === summary.value?.id)
    if (listed) summary.value = listed
    else await fetchDrive(FIRST_DRIVE)
  }

  watch(present, ({ drive }) => playback.load(drive), { flush: 'sync' })
  // A built-in drive is what the chosen vehicle makes of it.
  watch(
    () => vehicles.revision,
    () =>
      inTurn(async () =>
        summary.value?.builtIn && history.value.past.length === 0
          ? fetchDrive(summary.value.id)
          : undefined,
      ),
  )
  onEvent('drivesChanged', () => void inTurn(refresh))
  void inTurn(refresh)

  return {
    list,
    summary,
    present,
    canUndo: computed(() => history.value.past.length > 0),
    canRedo: computed(() => history.value.future.length > 0),
    open,
    openAny,
    add,
    addBlank: () => add('New drive', blankDrive(NEW_DRIVE_S)),
    edit,
    finishEdit,
    rename: (name: string) => inTurn(() => store(name)),
    undo: () => travel(History.undo),
    redo: () => travel(History.redo),
    remove,
    exportFile: () => saveAs(`${summary.value?.name}.csv`, [formatDriveCsv(present.value.drive)]),
  }
})
