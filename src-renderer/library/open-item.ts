import type { Item, ItemKind } from '../../src-core/api/catalogue.ts'
import { UserError } from '../../src-core/errors.ts'
import { modelNodes } from '../../src-core/library/model-nodes.ts'
import { extractFragment } from '../../src-core/patch/fragment.ts'
import type { Patch } from '../../src-core/patch/schema.ts'
import { useRecordings } from '../analyze/recordings.ts'
import { useAdding } from '../design/adding.ts'
import { usePatchFiles } from '../design/patch-files.ts'
import { useDrives } from '../drive/drives.ts'
import { showTab } from '../drive/tab.ts'
import { useVehicles } from '../drive/vehicles.ts'
import { useJury } from '../jury/jury.ts'
import { api } from '../main-process/api.ts'
import { currentWorkspace } from '../shell/navigation.ts'
import { useCatalogue } from './catalogue.ts'

function addToPatch(fragment: Patch): void {
  const adding = useAdding()
  adding.addFragment(fragment, adding.freeLanding().place)
  currentWorkspace.value = 'design'
}

const OPEN: Record<ItemKind, (item: Item) => unknown> = {
  preset: ({ id }) => usePatchFiles().openPreset(id),
  async recording({ id }) {
    const recording = (await api.recordings.list({})).find((candidate) => candidate.id === id)
    if (recording) useRecordings().show(recording)
  },
  drive: ({ id }) =>
    useDrives()
      .open(id)
      .then(() => showTab('drives')),
  vehicle: ({ id }) => useVehicles().show(id),
  group: async ({ name }) => addToPatch(await api.editor.readGroup({ name })),
  test: ({ id }) => useJury().show(id),
  project: ({ number }) => (useCatalogue().shelf = { project: number }),
}

/** Takes an item to the workspace that works with it. */
export async function openItem(item: Item): Promise<void> {
  if (item.binnedAt) throw new UserError(`“${item.name}” is in the bin. Put it back first.`)
  await OPEN[item.kind](item)
}

export async function addModelToPatch({ id }: Item): Promise<void> {
  const { patch } = await api.library.open({ id })
  addToPatch(
    extractFragment(
      patch,
      modelNodes(patch).map((node) => node.id),
    ),
  )
}
