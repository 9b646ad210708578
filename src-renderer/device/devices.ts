import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { virtualPort, type Device } from '../../src-core/api/device.ts'
import { boardLabel, isBoardId } from '../../src-core/board/boards.ts'
import { api, isConnected, onEvent } from '../main-process/api.ts'
import { useBudget } from './budget.ts'

export function deviceTitle({ kind, status }: Device): string {
  const model = status ? boardLabel(status.board) : kind === 'serial' ? 'Serial port' : 'Teensy'
  return kind === 'virtual' ? `Virtual ${model}` : model
}

/** The boards within reach, and the one that the buttons act on. */
export const useDevices = defineStore('devices', () => {
  const budget = useBudget()
  const list = shallowRef<Device[]>([])
  const addedPorts = ref<string[]>([])
  const chosenPort = ref<string>()

  /** With none chosen, a real board comes before the virtual one. */
  const selected = computed(
    () => list.value.find(({ port }) => port === chosenPort.value) ?? list.value.at(0),
  )
  let lastAsked = 0

  async function refresh(): Promise<void> {
    if (!isConnected.value) return
    const asked = ++lastAsked
    const found = await api.device.list({ ports: [...addedPorts.value, virtualPort(budget.board)] })
    if (asked === lastAsked) list.value = found
  }

  async function addPort(port: string): Promise<void> {
    if (!addedPorts.value.includes(port)) addedPorts.value.push(port)
    chosenPort.value = port
    await refresh()
  }

  async function removePort(port: string): Promise<void> {
    addedPorts.value = addedPorts.value.filter((added) => added !== port)
    await refresh()
  }

  onEvent('devicesChanged', () => void refresh())
  watch(() => budget.board, refresh)
  watch(
    () => selected.value?.kind !== 'virtual' && selected.value?.status?.board,
    (model) => model && isBoardId(model) && (budget.board = model),
  )

  return { list, selected, chosenPort, refresh, addPort, removePort }
})
