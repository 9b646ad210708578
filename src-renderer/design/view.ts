import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { findNode } from '../../src-core/patch/edits.ts'
import { boxesInView, homeOf } from '../../src-core/patch/items.ts'
import type { Place } from '../../src-core/patch/placement.ts'
import { wireKey } from '../../src-core/patch/schema.ts'
import { usePatch } from './patch.ts'

/** What the graph shows of the patch, and which of its wires are selected. */
export const useView = defineStore('graph-view', () => {
  const editor = usePatch()
  const openedGroupId = ref<string>()
  const group = computed(() => editor.patch.groups.find(({ id }) => id === openedGroupId.value))
  const groupId = computed(() => group.value?.id)
  const boxes = computed(() => boxesInView(editor.patch, groupId.value))
  const selectedWireKeys = shallowRef<readonly string[]>([])
  /** The item of the comment that is being typed in. */
  const editedComment = ref<string>()
  /** Where something new goes: under the pointer, or else in the middle of the view. The graph supplies it. */
  const landingPlace = shallowRef<() => Place>(() => ({ x: 0, y: 0 }))

  function select(items: readonly string[], wireKeys: readonly string[] = []): void {
    editor.selectedIds = items
    selectedWireKeys.value = wireKeys
  }

  function open(id: string | undefined): void {
    openedGroupId.value = id
    select([])
  }

  watch(
    () => editor.opened,
    () => open(undefined),
    { flush: 'sync' },
  )
  // A later group may get the id of one that has gone.
  watch(groupId, (id) => (openedGroupId.value = id))
  // Selecting a node from elsewhere opens its group.
  watch(
    () => editor.selectedIds,
    ([first]) => {
      const node = findNode(editor.patch, first)
      if (node) openedGroupId.value = homeOf(editor.patch, node)
    },
    { flush: 'sync' },
  )

  return {
    group,
    groupId,
    boxes,
    selectedBoxes: computed(() => boxes.value.filter(({ id }) => editor.selectedIds.includes(id))),
    selectedWireKeys,
    selectedWires: computed(() =>
      selectedWireKeys.value.length > 0
        ? editor.patch.wires.filter((wire) => selectedWireKeys.value.includes(wireKey(wire)))
        : [],
    ),
    editedComment,
    landingPlace,
    /** Counts the times that the graph has been asked to fit itself in view. */
    fitRequests: ref(0),
    showsMinimap: ref(true),
    showsVoices: ref(false),
    showsShortcuts: ref(false),
    select,
    open,
  }
})
