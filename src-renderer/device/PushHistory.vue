<script setup lang="ts">
import { onActivated, onUnmounted, shallowRef } from 'vue'
import type { PushRecord } from '../../src-core/api/device.ts'
import { boardLabel } from '../../src-core/board/boards.ts'
import { describeOrigin } from '../../src-core/board/push-record.ts'
import { formatCrc } from '../../src-core/checksum.ts'
import { api, onEvent } from '../main-process/api.ts'
import DeviceCard from './DeviceCard.vue'

const DATE = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' })

const pushes = shallowRef<PushRecord[]>([])

async function refresh(): Promise<void> {
  pushes.value = await api.device.pushes({ most: 200 })
}

onUnmounted(onEvent('pushesChanged', () => void refresh()))
onActivated(refresh)
void refresh()
</script>

<template>
  <DeviceCard title="History">
    <p v-if="pushes.length === 0" class="dim">
      Each push is listed here: which version went to which board, and when.
    </p>
    <ul v-else tabindex="0" aria-label="Pushes">
      <li
        v-for="(push, index) in pushes"
        :key="index"
        :title="`Checksum ${formatCrc(push.crc)}, firmware ${push.firmware}`"
      >
        <span class="truncate">{{ push.name }}</span>
        <span>{{ describeOrigin(push) }}</span>
        <span class="truncate dim">{{ boardLabel(push.board) }}, {{ push.serial }}</span>
        <span class="dim">{{ DATE.format(new Date(push.pushedAt)) }}</span>
      </li>
    </ul>
  </DeviceCard>
</template>

<style scoped>
ul {
  max-height: 380px;
  overflow-y: auto;
}
li {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  gap: 0 12px;
  padding: 5px 0;
  border-top: 1px solid var(--line);
}
li :nth-child(even) {
  text-align: right;
}
.dim {
  font-size: 12px;
}
</style>
