import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import type { Bus } from '../../src-core/engine/constants.ts'
import { audibleEnd, auditioned, soloed } from '../../src-core/patch/listening.ts'
import { wireKey, type Patch, type Wire } from '../../src-core/patch/schema.ts'
import { usePatch } from '../design/patch.ts'

/** Which part of the patch is heard and watched. It leaves the patch and its history alone. */
export const useListening = defineStore('listening', () => {
  const editor = usePatch()
  const soloIds = shallowRef<readonly string[]>([])
  /** Keys of wires. */
  const heardKey = ref<string>()
  const probedKey = ref<string>()
  /** What A/B takes off the side that is playing. */
  const trimDb = ref(0)

  const wireOf = (key: string | undefined): Wire | undefined =>
    key === undefined ? undefined : editor.patch.wires.find((wire) => wireKey(wire) === key)
  const soloNodes = computed(() =>
    editor.patch.nodes.filter(({ id }) => soloIds.value.includes(id)),
  )
  const heardEnd = computed(() => {
    const wire = wireOf(heardKey.value)
    return wire && audibleEnd(editor.patch, wire)
  })

  function heardPatch(bus: Bus): Patch {
    if (heardEnd.value) return auditioned(editor.patch, heardEnd.value, bus)
    return soloed(
      editor.patch,
      soloNodes.value.map(({ id }) => id),
    )
  }

  function toggleSolo(ids: readonly string[]): void {
    const others = soloIds.value.filter((id) => !ids.includes(id))
    soloIds.value = ids.every((id) => soloIds.value.includes(id)) ? others : [...others, ...ids]
  }

  // A new node may get the id of a deleted one, and must not get its solo too.
  watch(soloNodes, (nodes) => {
    if (nodes.length < soloIds.value.length) soloIds.value = nodes.map(({ id }) => id)
  })
  watch(
    () => editor.opened,
    () => {
      soloIds.value = []
      heardKey.value = probedKey.value = undefined
    },
  )

  return {
    soloIds,
    soloNodes,
    heardKey,
    heardEnd,
    probedKey,
    probedWire: computed(() => wireOf(probedKey.value)),
    trimDb,
    heardPatch,
    toggleSolo,
  }
})
