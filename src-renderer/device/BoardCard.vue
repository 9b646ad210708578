<script setup lang="ts">
import { Download, Mic, ShieldCheck, Upload } from '@lucide/vue'
import { computed } from 'vue'
import type { Device } from '../../src-core/api/device.ts'
import { formatKib } from '../../src-core/board/boards.ts'
import { formatAmount } from '../../src-core/board/budget.ts'
import { formatCrc } from '../../src-core/checksum.ts'
import UiButton from '../ui/UiButton.vue'
import { RECORDING_S, useBoardTasks } from './board-tasks.ts'
import { useBudget } from './budget.ts'
import DeviceCard from './DeviceCard.vue'
import { deviceTitle } from './devices.ts'
import UsageBar from './UsageBar.vue'

const STATES = { playing: 'Playing', silent: 'Silent', overloaded: 'Stopped: overloaded' }

const props = defineProps<{ device: Device }>()
const [tasks, budget] = [useBoardTasks(), useBudget()]

const status = computed(() => props.device.status)
const isBusy = computed(() => tasks.busyPorts.has(props.device.port))
const proof = computed(() =>
  tasks.proof?.port === props.device.port &&
  tasks.proof.status.patch?.crc === status.value?.patch?.crc
    ? tasks.proof
    : undefined,
)
const isBehind = computed(() => {
  const [held, open] = [status.value?.patch?.crc, budget.current?.crc]
  return held !== undefined && open !== undefined && held !== open
})
</script>

<template>
  <DeviceCard title="Board">
    <template #title>
      <h1 class="truncate">{{ deviceTitle(device) }}</h1>
      <span v-if="status" class="tag">{{ STATES[status.state] }}</span>
    </template>
    <template #actions>
      <UiButton
        v-if="device.kind !== 'virtual'"
        label="Install firmware"
        :disabled="isBusy"
        @click="tasks.installFirmware(device)"
      />
    </template>
    <p v-if="!status" :class="device.problem ? 'fault' : 'dim'">
      {{ device.problem ?? 'Asking the board…' }}
    </p>
    <template v-else>
      <dl>
        <dt>Patch</dt>
        <dd>{{ status.patch?.name ?? 'None yet. Push the open patch to it.' }}</dd>
        <template v-if="status.patch">
          <dt>Checksum</dt>
          <dd>{{ formatCrc(status.patch.crc) }}</dd>
        </template>
        <dt>Firmware</dt>
        <dd>{{ status.firmware }}, protocol {{ status.protocol }}</dd>
        <template v-if="device.kind !== 'virtual'">
          <dt>Serial number</dt>
          <dd>{{ status.serial }}</dd>
        </template>
      </dl>
      <UsageBar
        label="Patch memory"
        :text="`${formatKib(status.freeBytes)} free`"
        :share="1 - status.freeBytes / status.capacityBytes"
      />
      <p v-if="status.fault" class="fault">{{ status.fault }}</p>
      <p v-if="isBehind" class="behind" role="status">
        The open patch differs from the one on the board. Push to replace it.
      </p>
      <p v-else-if="proof" class="proof" role="status">
        <ShieldCheck :size="16" />
        <span>
          Verified. The board read its flash back, and its test drive equals the desktop’s.
          <template v-if="proof.load"
            >It peaked at {{ formatAmount('loadPercent', proof.load.peakPercent) }} load.</template
          >
        </span>
      </p>
      <div class="buttons">
        <UiButton
          label="Push patch"
          title="Send the open patch, and verify it"
          :icon="Upload"
          primary
          :disabled="isBusy"
          @click="tasks.push(device)"
        />
        <UiButton
          label="Pull"
          title="Open the board’s patch in Design"
          :icon="Download"
          :disabled="isBusy || !status.patch"
          @click="tasks.pull(device)"
        />
        <UiButton
          :label="`Fetch ${RECORDING_S} s`"
          title="Save the board’s own samples, with the signals held where they are"
          :icon="Mic"
          :disabled="isBusy || !status.patch"
          @click="tasks.record(device)"
        />
      </div>
    </template>
  </DeviceCard>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: 96px minmax(0, 1fr);
  gap: 5px;
}
dt {
  color: var(--dim);
}
.fault {
  color: var(--bad);
}
.behind {
  color: var(--accent);
}
.proof {
  display: grid;
  grid-template-columns: auto 1fr;
  gap: 8px;
  color: var(--good);
}
.buttons {
  display: flex;
  flex-wrap: wrap;
  margin-top: auto;
  gap: 8px;
}
</style>
