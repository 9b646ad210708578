<script setup lang="ts">
import { ArrowDown, ArrowUp, Eraser, MousePointer2, Paintbrush, Trash2, X } from '@lucide/vue'
import { computed, onMounted, ref, useTemplateRef, watch } from 'vue'
import {
  addOrder,
  addSecondLoad,
  blankMap,
  keepOrders,
  toggleOrder,
} from '../../src-core/models/map-edits.ts'
import type { OrderMap } from '../../src-core/models/order-map.ts'
import { keepStrongestOrders } from '../../src-core/models/shrink.ts'
import { HIGHEST_ORDER } from '../../src-core/rpm/limits.ts'
import { usePlayer } from '../audio/player.ts'
import PlotlyChart from '../ui/PlotlyChart.vue'
import UiButton from '../ui/UiButton.vue'
import UiSelect from '../ui/UiSelect.vue'
import type { MapView } from './draw-map.ts'
import NumberField from './NumberField.vue'
import { campbellFigure, orderLevelFigure } from './order-plots.ts'
import OrderMapCanvas, { type Brush } from './OrderMapCanvas.vue'

const PAGES = { orders: 'Orders', noise: 'Noise', campbell: 'Campbell', levels: 'Order levels' }
const BRUSHES = {
  select: { label: 'Select a row', icon: MousePointer2 },
  paint: { label: 'Paint the level', icon: Paintbrush },
  raise: { label: 'Raise by 3 dB', icon: ArrowUp },
  lower: { label: 'Lower by 3 dB', icon: ArrowDown },
  erase: { label: 'Erase', icon: Eraser },
}

const props = defineProps<{ nodeId: string; map: OrderMap }>()
const emit = defineEmits<{ change: [map: OrderMap, gesture?: string]; close: [] }>()

const player = usePlayer()
const sheet = useTemplateRef('sheet')
const page = ref<keyof typeof PAGES>('orders')
const brush = ref<Brush>('paint')
const levelDb = ref(-24)
const newOrder = ref(2.25)
const loadChoice = ref('')
const band = ref(16)
const chosenOrder = ref(keepStrongestOrders(props.map, 1).orders[0])

const loads = computed(() =>
  Object.fromEntries(props.map.layers.map(({ loadPct }) => [`${loadPct} %`, `${loadPct} % load`])),
)
const view = computed<MapView>(() => ({
  map: props.map,
  layer: Math.max(0, Object.keys(loads.value).indexOf(loadChoice.value)),
  part: page.value === 'noise' ? 'noise' : 'orders',
}))
const order = computed(
  () => props.map.orders.find((each) => each >= chosenOrder.value) ?? props.map.orders[0],
)
const row = computed({
  get: () => (page.value === 'noise' ? band.value : props.map.orders.indexOf(order.value)),
  set: (index) =>
    page.value === 'noise' ? (band.value = index) : (chosenOrder.value = props.map.orders[index]),
})
const figure = computed(() => {
  if (page.value === 'campbell') return campbellFigure(view.value)
  return page.value === 'levels' ? orderLevelFigure(view.value, order.value) : undefined
})

function add(): void {
  emit('change', addOrder(props.map, newOrder.value))
  chosenOrder.value = newOrder.value
}

function remove(): void {
  emit(
    'change',
    keepOrders(
      props.map,
      props.map.orders.filter((each) => each !== order.value),
    ),
  )
}

watch(
  loads,
  (now) => loadChoice.value in now || (loadChoice.value = Object.keys(now).at(-1) ?? ''),
  { immediate: true },
)
onMounted(() => sheet.value?.focus())
</script>

<template>
  <!-- Not modal, so that the pedals and the transport work while painting. -->
  <section
    ref="sheet"
    class="sheet"
    role="dialog"
    aria-label="Order map"
    tabindex="-1"
    @keydown.esc.stop="emit('close')"
    @keydown.delete.stop
  >
    <div class="toolbar">
      <h1>Order map</h1>
      <UiButton
        v-for="(label, name) in PAGES"
        :key="name"
        :label="label"
        :pressed="page === name"
        @click="page = name"
      />
      <span class="spacer" />
      <UiSelect
        v-if="map.layers.length > 1"
        v-model="loadChoice"
        label="Load shown"
        :choices="loads"
        hide-label
      />
      <UiButton
        v-else
        label="Add off load"
        title="A copy to paint for a closed throttle"
        @click="emit('change', addSecondLoad(map))"
      />
      <UiButton
        label="Blank map"
        title="Starts again from silent half orders"
        @click="emit('change', blankMap())"
      />
      <UiButton label="Close the order map" :icon="X" icon-only @click="emit('close')" />
    </div>
    <div v-if="!figure" class="toolbar">
      <UiButton
        v-for="(tool, name) in BRUSHES"
        :key="name"
        v-bind="tool"
        icon-only
        :pressed="brush === name"
        @click="brush = name"
      />
      <NumberField v-model="levelDb" label="Paint" unit="dB" :min="-120" :max="0" />
      <span class="spacer" />
      <template v-if="page === 'orders'">
        <strong class="truncate">Order {{ order }}</strong>
        <UiButton
          label="Mute"
          :pressed="map.muted?.includes(order) ?? false"
          @click="emit('change', toggleOrder(map, 'muted', order))"
        />
        <UiButton
          label="Solo"
          :pressed="map.solo?.includes(order) ?? false"
          @click="emit('change', toggleOrder(map, 'solo', order))"
        />
        <UiButton
          label="Remove this order"
          :icon="Trash2"
          icon-only
          :disabled="map.orders.length < 2"
          @click="remove"
        />
        <NumberField v-model="newOrder" label="New order" :min="0.01" :max="HIGHEST_ORDER" />
        <UiButton label="Add" @click="add" />
      </template>
    </div>
    <PlotlyChart
      v-if="figure"
      :key="page"
      class="body"
      :label="`${PAGES[page]} plot`"
      v-bind="figure"
    />
    <template v-else>
      <OrderMapCanvas
        v-model:selected="row"
        class="body"
        :view="view"
        :brush="brush"
        :level-db="levelDb"
        :live-rpm="player.liveParam(nodeId, 'rpm')"
        @change="(changed, gesture) => emit('change', changed, gesture)"
      />
      <p class="dim">
        A stroke keeps to its row; hold Shift to paint across rows. The sound follows as you paint.
      </p>
    </template>
  </section>
</template>

<style scoped>
.sheet {
  position: fixed;
  z-index: 5;
  display: flex;
  flex-direction: column;
  inset: calc(anchor(--workspace top) + 46px) 292px anchor(--workspace bottom) 64px;
  overflow: hidden;
  outline: none;
  background: var(--panel);
}
h1 {
  margin-right: 8px;
  white-space: nowrap;
}
.body {
  flex: 1;
  min-height: 0;
  margin: 12px 14px 4px 4px;
}
p {
  padding: 0 14px 8px 66px;
  font-size: 11px;
}
</style>
