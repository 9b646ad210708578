<script setup lang="ts">
import { X } from '@lucide/vue'
import { ref } from 'vue'
import UiButton from '../ui/UiButton.vue'
import { useBoardTasks } from './board-tasks.ts'
import { deviceTitle, useDevices } from './devices.ts'

const devices = useDevices()
const tasks = useBoardTasks()
const typedPort = ref('')

async function addTyped(): Promise<void> {
  const port = typedPort.value.trim()
  typedPort.value = ''
  if (port) await devices.addPort(port)
}
</script>

<template>
  <aside aria-label="Boards">
    <h2>Boards</h2>
    <ul>
      <li v-for="device in devices.list" :key="device.port">
        <button
          class="board"
          :aria-current="device.port === devices.selected?.port"
          @click="devices.chosenPort = device.port"
        >
          <span class="dot" :class="{ good: device.status, bad: device.problem }" />
          <strong class="truncate">{{ deviceTitle(device) }}</strong>
          <span class="port truncate dim">{{
            device.kind === 'virtual' ? 'Built in' : device.port
          }}</span>
        </button>
        <UiButton
          v-if="device.kind === 'serial'"
          :label="`Remove ${device.port}`"
          :icon="X"
          icon-only
          @click="devices.removePort(device.port)"
        />
      </li>
    </ul>
    <template v-if="!devices.list.some(({ kind }) => kind === 'usb')">
      <p class="dim">
        Plug in a Teensy 4.0 or 4.1 and it appears here. A new one needs the firmware first.
      </p>
      <UiButton
        label="Set up a new board"
        :disabled="tasks.busyPorts.has('')"
        @click="tasks.installFirmware()"
      />
    </template>
    <span class="spacer" />
    <input
      v-model="typedPort"
      aria-label="Add a serial port"
      placeholder="Add a serial port"
      maxlength="1000"
      @keydown.enter="addTyped"
    />
  </aside>
</template>

<style scoped>
aside {
  display: flex;
  flex-direction: column;
  gap: 10px;
  padding: 14px 10px;
  border-right: 1px solid var(--line);
  background: var(--panel);
  overflow-y: auto;
}
h2,
p {
  padding: 0 6px;
}
p {
  font-size: 12px;
}
li {
  display: flex;
  align-items: center;
}
.board {
  display: grid;
  flex: 1;
  grid-template-columns: 8px minmax(0, 1fr);
  align-items: center;
  gap: 0 8px;
  padding: 7px 8px;
  border-radius: 6px;
  text-align: left;
}
.board:hover,
.board[aria-current='true'] {
  background: var(--raised);
}
strong {
  font-weight: 600;
}
.port {
  grid-column: 2;
  font-size: 12px;
}
.dot {
  height: 8px;
  border-radius: 50%;
  background: var(--line-strong);
}
.good {
  background: var(--good);
}
.bad {
  background: var(--bad);
}
</style>
