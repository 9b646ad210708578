import { defineStore } from 'pinia'
import { computed } from 'vue'
import { switchFrom } from '../../src-core/board/can-mapping.ts'
import { keysOf, switchSchema, type CanSwitch, type Switch } from '../../src-core/board/settings.ts'
import { SWITCH_PINS, SWITCHED } from '../../src-core/board/switches.ts'
import { useBoardSettings } from './board-settings.ts'
import { useCanDatabase } from './can-database.ts'

/** The open patch's switches: the pins and CAN signals that its events come from on a board. */
export const useSwitches = defineStore('switches', () => {
  const settings = useBoardSettings()
  const database = useCanDatabase()
  const all = computed(() => settings.current.switches ?? [])
  const usedPins = computed(() =>
    all.value.flatMap((rule) => (rule.from === 'pin' ? rule.pin : [])),
  )

  /** It takes the next event and the next pin that are free. */
  function add(): void {
    const signal =
      keysOf(SWITCHED).find((name) => all.value.every((rule) => rule.signal !== name)) ?? 'spare1'
    const pin = SWITCH_PINS.find((each) => !usedPins.value.includes(each))
    const from = pin === undefined || settings.current.inputs === 'can' ? 'can' : 'pin'
    settings.set({ switches: [...all.value, switchSchema.parse({ signal, from, pin })] })
  }

  function change(index: number, fields: Partial<Switch>): void {
    const rule = switchSchema.parse({ ...all.value[index], ...fields })
    settings.set({ switches: all.value.with(index, rule) })
  }

  function remove(index: number): void {
    settings.set({ switches: all.value.toSpliced(index, 1) })
  }

  /** An empty name clears it. */
  function chooseSource(index: number, name: string): void {
    const source = database.named(name)
    change(index, source ? switchFrom(all.value[index] as CanSwitch, source) : { source })
  }

  return { all, usedPins, add, change, remove, chooseSource }
})
