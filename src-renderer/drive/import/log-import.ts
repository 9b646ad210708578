import { defineStore } from 'pinia'
import { ref, shallowRef } from 'vue'
import { messageOf, naming } from '../../../src-core/errors.ts'
import { MAX_NAME_LENGTH } from '../../../src-core/patch/schema.ts'
import { requireSize } from '../../../src-core/text.ts'
import { describeDerived } from '../../../src-core/vehicle/derive.ts'
import { LARGE_LOG_CURE, MAX_LOG_BYTES, type LogMap } from '../../../src-core/vehicle/logs/log.ts'
import type { LogPreview } from '../../../src-core/vehicle/logs/preview.ts'
import { api } from '../../main-process/api.ts'
import { withUpload } from '../../main-process/upload.ts'
import { chooseFiles } from '../../shell/files.ts'
import { useNotices } from '../../shell/notices.ts'
import { useControls } from '../controls.ts'
import { useDrives } from '../drives.ts'
import { showTab } from '../tab.ts'
import { useVehicles } from '../vehicles.ts'

export const DBC_FILE = /\.dbc$/i

/** The log whose mapping is being checked. Several logs take their turns. */
export const useLogImport = defineStore('log-import', () => {
  const [drives, vehicles, notices] = [useDrives(), useVehicles(), useNotices()]
  const log = shallowRef<{ name: string; upload: string; done(): void }>()
  /** It stays for the next CAN log. */
  const dbc = shallowRef<File>()
  const preview = shallowRef<LogPreview>()
  const failure = ref('')
  const isBusy = ref(false)
  let reading = new AbortController()
  let queue: Promise<unknown> = Promise.resolve()

  async function read(map?: LogMap): Promise<void> {
    if (!log.value) return
    reading.abort()
    reading = new AbortController()
    const task = { signal: reading.signal }
    const args = { upload: log.value.upload, map: map && { ...map }, vehicle: vehicles.id }
    const ask = (dbcUpload?: string): Promise<LogPreview> =>
      api.drives.previewLog({ ...args, dbcUpload }, task)
    isBusy.value = true
    try {
      const result = await (dbc.value ? withUpload(dbc.value, task, ask) : ask())
      if (!task.signal.aborted) [preview.value, failure.value] = [result, '']
    } catch (error) {
      if (!task.signal.aborted) failure.value = messageOf(error)
    }
    if (!task.signal.aborted) isBusy.value = false
  }

  async function review(file: File): Promise<void> {
    requireSize(file.size, MAX_LOG_BYTES, LARGE_LOG_CURE)
    await withUpload(file, {}, async (upload) => {
      const { promise, resolve } = Promise.withResolvers<undefined>()
      ;[preview.value, failure.value] = [undefined, '']
      log.value = { name: file.name, upload, done: () => resolve(undefined) }
      void read()
      await promise
    })
  }

  /** Returns at once, so that a DBC file dropped along with a log reaches it. */
  function open(file: File): void {
    if (!DBC_FILE.test(file.name))
      return void (queue = queue
        .then(() => review(file))
        .catch((error: unknown) => notices.fail(naming(file.name, error))))
    dbc.value = file
    if (log.value) void read()
    else notices.show('done', `CAN logs will be decoded with ${file.name}.`)
  }

  function close(): void {
    reading.abort()
    log.value?.done()
    log.value = undefined
  }

  async function confirm(): Promise<void> {
    if (!log.value || !preview.value?.result) return
    const { name } = log.value
    const { result, layout, map } = preview.value
    isBusy.value = true
    try {
      await api.drives.rememberMap({ layout, map })
      await drives.add(
        name.replace(/(?<=.)\.\w+$/, '').slice(0, MAX_NAME_LENGTH),
        result.drive,
        result.derived,
      )
    } finally {
      isBusy.value = false
    }
    const vehicle = vehicles.current?.vehicle
    if (vehicle && result.derived.length > 0)
      notices.show('done', describeDerived(result.derived, vehicle))
    close()
    useControls().sourceId = 'drive'
    showTab('drives')
  }

  async function choose(): Promise<void> {
    for (const file of await chooseFiles('', true)) open(file)
  }

  async function chooseDbc(): Promise<void> {
    dbc.value = (await chooseFiles('.dbc'))[0] ?? dbc.value
    await read()
  }

  return { log, dbc, preview, failure, isBusy, read, open, close, confirm, choose, chooseDbc }
})
