<script setup lang="ts">
import { computed, onActivated, ref, useTemplateRef, watch } from 'vue'
import { useSize } from '../ui/canvas.ts'
import { useCatalogue } from './catalogue.ts'
import ItemRow from './ItemRow.vue'

const ROW_HEIGHT = 54
const SPARE_ROWS = 4

const catalogue = useCatalogue()
const scroller = useTemplateRef('scroller')
const size = useSize(scroller)
const scrollTop = ref(0)

const first = computed(() => Math.max(0, Math.floor(scrollTop.value / ROW_HEIGHT) - SPARE_ROWS))
const count = computed(() => Math.ceil(size.value.height / ROW_HEIGHT) + 2 * SPARE_ROWS)
const rows = computed(() =>
  Array.from({ length: count.value }, (_, index) => first.value + index).flatMap((row) => {
    const item = catalogue.itemAt(row)
    return item ? [{ row, item }] : []
  }),
)

watch([first, count], () => catalogue.showRows(first.value, first.value + count.value))
watch([() => catalogue.shelf, () => catalogue.query], () => scroller.value?.scrollTo(0, 0))
onActivated(() => scroller.value?.scrollTo(0, scrollTop.value))
</script>

<template>
  <div ref="scroller" class="scroller" @scroll.passive="scrollTop = scroller?.scrollTop ?? 0">
    <ul aria-label="Items" :style="{ height: `${ROW_HEIGHT * (catalogue.total ?? 0)}px` }">
      <ItemRow
        v-for="{ row, item } in rows"
        :key="item.number"
        :item="item"
        :style="{ top: `${row * ROW_HEIGHT}px`, height: `${ROW_HEIGHT}px` }"
      />
    </ul>
  </div>
</template>

<style scoped>
.scroller {
  flex: 1;
  overflow-y: auto;
  contain: strict;
}
ul {
  position: relative;
}
</style>
