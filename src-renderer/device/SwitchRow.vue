<script setup lang="ts">
import { FolderOpen, X } from '@lucide/vue'
import { computed } from 'vue'
import { labelledValues } from '../../src-core/board/can-mapping.ts'
import type { Switch } from '../../src-core/board/settings.ts'
import {
  CAN_TESTS,
  MAX_DEBOUNCE_MS,
  SWITCH_PINS,
  SWITCHED,
  WHEN_LOST,
} from '../../src-core/board/switches.ts'
import UiButton from '../ui/UiButton.vue'
import UiNumber from '../ui/UiNumber.vue'
import UiSelect from '../ui/UiSelect.vue'
import UiText from '../ui/UiText.vue'
import { useCanDatabase } from './can-database.ts'
import { useSwitches } from './switches.ts'

const EVENTS = Object.fromEntries(
  Object.entries(SWITCHED).map(([name, { label }]) => [name, label]),
) as Record<Switch['signal'], string>
const ORIGINS = Object.fromEntries([
  ...SWITCH_PINS.map((pin) => [pin, `Pin ${pin}`]),
  ['can', 'CAN'],
]) as Record<string, string>
const LEVELS = { low: 'On while low (grounded)', high: 'On while high (open)' }

const props = defineProps<{ rule: Switch; index: number }>()
const switches = useSwitches()
const database = useCanDatabase()

const declared = computed(() => {
  const { rule } = props
  return database.loaded?.signals.find(
    ({ name }) => rule.from === 'can' && name === rule.source?.name,
  )
})

/** Offered beside the number, which may also be one that the DBC file does not name. */
const labels = computed(
  () =>
    Object.fromEntries(declared.value ? labelledValues(declared.value) : []) as Record<
      string,
      string
    >,
)

function change(fields: Partial<Switch>): void {
  switches.change(props.index, fields)
}

function takeFrom(origin: string): void {
  const pin = SWITCH_PINS.find((each) => String(each) === origin)
  change(pin === undefined ? { from: 'can' } : { from: 'pin', pin })
}
</script>

<template>
  <div class="row" role="group" :aria-label="`Switch ${index + 1}`">
    <UiSelect
      label="Event"
      hide-label
      :choices="EVENTS"
      :model-value="rule.signal"
      @update:model-value="change({ signal: $event })"
    />
    <UiSelect
      label="From"
      hide-label
      :choices="ORIGINS"
      :model-value="rule.from === 'pin' ? String(rule.pin) : 'can'"
      @update:model-value="takeFrom"
    />
    <template v-if="rule.from === 'pin'">
      <UiSelect
        label="Active level"
        hide-label
        :choices="LEVELS"
        :model-value="rule.activeHigh ? 'high' : 'low'"
        @update:model-value="change({ activeHigh: $event === 'high' })"
      />
      <span class="last dim" title="A change counts once it has lasted this long">Debounce</span>
      <UiNumber
        label="Debounce"
        unit="ms"
        :value="rule.debounceMs"
        :min="1"
        :max="MAX_DEBOUNCE_MS"
        @change="change({ debounceMs: Math.round($event) })"
      />
    </template>
    <template v-else>
      <UiText
        v-if="database.loaded || rule.source"
        class="name"
        :value="rule.source?.name ?? ''"
        :title="rule.source?.name"
        aria-label="CAN signal"
        list="dbc-signals"
        placeholder="Choose a signal"
        @change="(name) => switches.chooseSource(index, name.trim())"
      />
      <UiButton v-else label="Load a DBC file" :icon="FolderOpen" @click="database.load" />
      <template v-if="rule.source">
        <UiSelect
          label="Test"
          hide-label
          :choices="CAN_TESTS"
          :model-value="rule.test"
          @update:model-value="change({ test: $event })"
        />
        <UiNumber
          label="Tested"
          :unit="declared?.unit ?? ''"
          :value="rule.value"
          :min="-(2 ** 32)"
          :max="2 ** 32"
          @change="change({ value: $event })"
        />
        <UiSelect
          v-if="Object.keys(labels).length > 0"
          class="labels"
          label="Named value"
          hide-label
          :choices="{ [rule.value]: '…', ...labels }"
          :model-value="String(rule.value)"
          @update:model-value="change({ value: Number($event) })"
        />
      </template>
      <UiSelect
        class="last"
        label="If lost"
        title="What it does when its frames stop arriving"
        :choices="WHEN_LOST"
        :model-value="rule.whenLost"
        @update:model-value="change({ whenLost: $event })"
      />
    </template>
    <UiButton label="Remove the switch" :icon="X" icon-only @click="switches.remove(index)" />
  </div>
</template>

<style scoped>
.row {
  display: flex;
  align-items: center;
  gap: 6px;
}
.row > * {
  flex: none;
}
.row > .name {
  flex: 1;
  font-size: 12px;
  text-overflow: ellipsis;
}
.labels {
  max-width: 90px;
}
.last {
  margin-left: auto;
  padding-left: 6px;
}
</style>
