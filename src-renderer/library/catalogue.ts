import { defineStore } from 'pinia'
import { ref, shallowReactive, shallowRef, watch } from 'vue'
import type { Item, ItemChanges, Shelf } from '../../src-core/api/catalogue.ts'
import { api, onEvent } from '../main-process/api.ts'
import { currentWorkspace } from '../shell/navigation.ts'

const PAGE = 100

/** What the Library workspace shows. Only the pages of the list that are in view are fetched. */
export const useCatalogue = defineStore('catalogue', () => {
  const shelf = shallowRef<Shelf>({ kind: 'preset' })
  const query = ref('')
  const total = ref<number>()
  const pages = shallowReactive(new Map<number, Item[]>())
  const projects = shallowRef<Item[]>([])
  const selected = shallowRef<Item>()
  /** The number of an item that has just been made, and waits for its name. */
  const unnamed = ref<number>()
  const startUp = ref('')
  let inView = [0]
  let requested = new Set<number>()

  async function fetchPages(replace: boolean): Promise<void> {
    const own = requested
    const wanted = inView.filter((page) => !own.has(page))
    for (const page of wanted) own.add(page)
    const found = await Promise.all(
      wanted.map((page) =>
        api.catalogue.browse({
          ...shelf.value,
          query: query.value,
          offset: page * PAGE,
          limit: PAGE,
        }),
      ),
    )
    if (own !== requested) return
    if (replace) for (const page of pages.keys()) if (!own.has(page)) pages.delete(page)
    found.forEach((result, index) => {
      pages.set(wanted[index], result.items)
      total.value = result.total
    })
  }

  function reload(): Promise<void> {
    requested = new Set()
    return fetchPages(true)
  }

  async function refresh(): Promise<void> {
    if (currentWorkspace.value !== 'library') return
    const { number } = selected.value ?? {}
    const [, found, id, again] = await Promise.all([
      reload(),
      api.catalogue.browse({ kind: 'project' }),
      api.library.startUp({}),
      number === undefined ? null : api.catalogue.find({ number }),
    ])
    projects.value = found.items
    startUp.value = id
    if (selected.value?.number === number) selected.value = again ?? undefined
  }

  function showRows(first: number, last: number): Promise<void> {
    inView = [...new Set([first, last].map((row) => Math.floor(row / PAGE)))]
    return fetchPages(false)
  }

  watch([shelf, query], () => {
    inView = [0]
    return reload()
  })
  for (const name of ['catalogueChanged', 'presetsChanged'] as const)
    onEvent(name, () => void refresh())
  // Another window, or a command, may have changed the library in the meantime.
  window.addEventListener('focus', () => void refresh())

  return {
    shelf,
    query,
    total,
    projects,
    selected,
    unnamed,
    startUp,
    refresh,
    showRows,
    itemAt: (row: number): Item | undefined => pages.get(Math.floor(row / PAGE))?.[row % PAGE],
    change: ({ number }: Item, changes: ItemChanges) => api.catalogue.change({ number, changes }),
  }
})
