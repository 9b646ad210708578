<script setup lang="ts">
import { Plus, Trash2, VolumeX } from '@lucide/vue'
import { computed, ref } from 'vue'
import { NOISE_CENTRES_HZ } from '../../src-core/models/noise-bands.ts'
import declaration, {
  PARTIAL_FIELDS,
  partialBankSchema,
  type BankPartial,
  type PartialBank,
} from '../../src-core/nodes/partials.ts'
import { updateNode } from '../../src-core/patch/edits.ts'
import type { PatchNode } from '../../src-core/patch/schema.ts'
import { formatHz } from '../../src-core/quantity.ts'
import { MAX_PARTIALS } from '../../src-core/sms/limits.ts'
import { usePatch } from '../design/patch.ts'
import UiButton from '../ui/UiButton.vue'
import UiNumber from '../ui/UiNumber.vue'
import BankPlot from './BankPlot.vue'

const COLUMNS = { hz: 'Frequency', levelDb: 'Level', waverHz: 'Waver' }
const LAYERS = { partials: 'Partials', noise: 'Noise' }

const props = defineProps<{ node: PatchNode }>()
const editor = usePatch()
const layer = ref<keyof typeof LAYERS>('partials')
const picked = ref<number>()

const bank = computed(
  () =>
    partialBankSchema.safeParse(props.node.data).data ?? (declaration.data?.initial as PartialBank),
)

function change(part: Partial<PartialBank>, gesture?: string): void {
  const data = { ...bank.value, ...part }
  editor.edit((patch) => updateNode(patch, props.node.id, () => ({ data })), gesture)
}

function changePartial(index: number, fields: Partial<BankPartial>, gesture?: string): void {
  const { partials } = bank.value
  change({ partials: partials.with(index, { ...partials[index], ...fields }) }, gesture)
}

function add(hz = 1000, levelDb = -40): void {
  const { partials } = bank.value
  if (partials.length >= MAX_PARTIALS) return
  picked.value = partials.filter((partial) => partial.hz <= hz).length
  change({ partials: partials.toSpliced(picked.value, 0, { hz, levelDb, waverHz: 0 }) })
}

function remove(index: number): void {
  picked.value = undefined
  change({ partials: bank.value.partials.toSpliced(index, 1) })
}
</script>

<template>
  <div class="bank" role="group" aria-label="Partial bank">
    <div class="row">
      <UiButton
        v-for="(label, name) in LAYERS"
        :key="name"
        :label="label"
        :pressed="layer === name"
        @click="layer = name"
      />
      <span class="spacer" />
      <UiButton
        v-if="layer === 'partials'"
        label="Add partial"
        :icon="Plus"
        icon-only
        :disabled="bank.partials.length >= MAX_PARTIALS"
        @click="add()"
      />
    </div>
    <BankPlot
      v-model:picked="picked"
      :bank="bank"
      :paints-noise="layer === 'noise'"
      @move="changePartial"
      @add="add"
      @paint="(noiseDb, gesture) => change({ noiseDb }, gesture)"
    />
    <p class="dim">
      {{
        layer === 'noise'
          ? 'Drag to draw the noise’s shape.'
          : 'Drag a partial’s level, or with Shift its frequency. Double-click to add one.'
      }}
    </p>
    <div class="list">
      <table v-if="layer === 'partials'">
        <thead>
          <tr>
            <th v-for="label in COLUMNS" :key="label">{{ label }}</th>
            <td />
          </tr>
        </thead>
        <tbody>
          <tr
            v-for="(partial, index) in bank.partials"
            :key="index"
            :class="{ picked: index === picked }"
            @focusin="picked = index"
          >
            <td v-for="(label, name) in COLUMNS" :key="name">
              <UiNumber
                :label="`Partial ${index + 1} ${label.toLowerCase()}`"
                :value="partial[name]"
                :min="PARTIAL_FIELDS[name].min"
                :max="PARTIAL_FIELDS[name].max"
                :unit="PARTIAL_FIELDS[name].unit"
                @change="changePartial(index, { [name]: $event })"
              />
            </td>
            <td class="actions">
              <UiButton
                :label="`Mute partial ${index + 1}`"
                :icon="VolumeX"
                icon-only
                :pressed="partial.muted === true"
                @click="changePartial(index, { muted: !partial.muted })"
              />
              <UiButton
                :label="`Delete partial ${index + 1}`"
                :icon="Trash2"
                icon-only
                @click="remove(index)"
              />
            </td>
          </tr>
        </tbody>
      </table>
      <ul v-else>
        <li v-for="(levelDb, band) in bank.noiseDb" :key="band" class="row">
          <span class="dim spacer">{{
            formatHz(Number(NOISE_CENTRES_HZ[band].toPrecision(3)))
          }}</span>
          <UiNumber
            :label="`Noise band ${band + 1}`"
            :value="levelDb"
            v-bind="PARTIAL_FIELDS.levelDb"
            @change="change({ noiseDb: bank.noiseDb.with(band, $event) })"
          />
        </li>
      </ul>
    </div>
  </div>
</template>

<style scoped>
.bank {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 6px;
}
.row {
  display: flex;
  align-items: center;
  gap: 4px;
}
p {
  font-size: 11px;
}
.list {
  max-height: 210px;
  overflow-y: auto;
}
th,
td {
  padding: 0;
  text-align: right;
  white-space: nowrap;
}
td :deep(input) {
  width: 46px;
}
.picked {
  background: var(--accent-wash);
}
.actions :deep(button) {
  width: 22px;
  height: 22px;
  vertical-align: middle;
}
</style>
