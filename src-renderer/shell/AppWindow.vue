<script setup lang="ts">
import { computed } from 'vue'
import { usePatchFiles } from '../design/patch-files.ts'
import DriveBar from '../drive/DriveBar.vue'
import { DISCONNECTED, isConnected } from '../main-process/api.ts'
import UiButton from '../ui/UiButton.vue'
import DropZone from './DropZone.vue'
import { releaseListsOnChoice } from './list-focus.ts'
import { currentWorkspace, isReady } from './navigation.ts'
import NoticeStack from './NoticeStack.vue'
import QuestionDialog from './QuestionDialog.vue'
import { listenForShortcuts } from './shortcuts.ts'
import StatusLine from './StatusLine.vue'
import WindowSlot from './WindowSlot.vue'
import WorkspaceRail from './WorkspaceRail.vue'
import { WORKSPACES } from './workspaces.ts'

const workspace = computed(() => WORKSPACES.find(({ id }) => id === currentWorkspace.value))

listenForShortcuts()
releaseListsOnChoice()
</script>

<template>
  <div class="window" :data-ready="isReady || undefined">
    <WorkspaceRail class="rail" />
    <main :aria-label="workspace?.label">
      <div v-if="!isConnected" class="stopped">
        <p role="alert">{{ DISCONNECTED }}</p>
        <UiButton label="Export the patch now" @click="usePatchFiles().exportFile()" />
      </div>
      <KeepAlive>
        <component :is="workspace?.view" :key="workspace?.id" class="workspace" />
      </KeepAlive>
      <NoticeStack />
      <WindowSlot name="above-drive-bar" />
    </main>
    <DriveBar />
    <StatusLine />
    <QuestionDialog />
    <DropZone />
    <WindowSlot name="window" />
  </div>
</template>

<style scoped>
.window {
  display: grid;
  grid-template: minmax(0, 1fr) auto auto / 64px minmax(0, 1fr);
  height: 100vh;
  min-width: 1100px;
}
.rail {
  grid-row: span 3;
}
main {
  display: flex;
  flex-direction: column;
}
.workspace {
  flex: 1;
  min-height: 0;
  anchor-name: --workspace;
}
.stopped {
  display: flex;
  align-items: center;
  gap: 16px;
  padding: 4px 16px;
  background: var(--bad);
}
.stopped p {
  color: var(--well);
  font-weight: 600;
}
</style>
