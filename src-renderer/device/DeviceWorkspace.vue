<script setup lang="ts">
import { Upload } from '@lucide/vue'
import { onActivated } from 'vue'
import { boardLabel, formatKib } from '../../src-core/board/boards.ts'
import { formatCrc } from '../../src-core/checksum.ts'
import { usePatch } from '../design/patch.ts'
import UiButton from '../ui/UiButton.vue'
import { useDevices } from './devices.ts'

const devices = useDevices()
const editor = usePatch()

onActivated(devices.refresh)
</script>

<template>
  <div>
    <div class="toolbar"><h1>Device</h1></div>
    <section v-if="devices.status" aria-label="Board">
      <h1>Virtual {{ boardLabel(devices.status.board) }}</h1>
      <dl>
        <dt>Patch</dt>
        <dd>{{ devices.status.patch?.name ?? 'None yet' }}</dd>
        <template v-if="devices.status.patch">
          <dt>Checksum</dt>
          <dd>{{ formatCrc(devices.status.patch.crc) }}</dd>
        </template>
        <dt>Free flash</dt>
        <dd>{{ formatKib(devices.status.freeBytes) }}</dd>
        <dt>Firmware</dt>
        <dd>{{ devices.status.firmware }}</dd>
      </dl>
      <UiButton
        :label="`Push “${editor.patch.name}”`"
        :icon="Upload"
        primary
        :disabled="devices.isBusy"
        @click="devices.push"
      />
      <p v-if="devices.isVerified" role="status">
        Verified: the board’s test drive equals the desktop’s.
      </p>
    </section>
  </div>
</template>

<style scoped>
section {
  display: grid;
  justify-items: start;
  gap: 14px;
  max-width: 520px;
  margin: 20px;
  padding: 16px;
  border-radius: 8px;
  background: var(--panel);
}
dl {
  display: grid;
  grid-template-columns: 100px 1fr;
  gap: 6px;
}
dt {
  color: var(--dim);
}
p {
  color: var(--good);
}
</style>
