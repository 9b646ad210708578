<script setup lang="ts">
import { computed, onMounted, ref } from 'vue'
import { usePlayer } from '../audio/player.ts'
import { usePatchFiles } from '../design/patch-files.ts'
import DriveBar from '../drive/DriveBar.vue'
import { DISCONNECTED, isConnected } from '../main-process/api.ts'
import { useTour } from '../tour/tour.ts'
import { listenToDesktop } from './desktop.ts'
import DropZone from './DropZone.vue'
import { currentWorkspace } from './navigation.ts'
import { useNotices } from './notices.ts'
import NoticeStack from './NoticeStack.vue'
import QuestionDialog from './QuestionDialog.vue'
import { listenForShortcuts } from './shortcuts.ts'
import WindowSlot from './WindowSlot.vue'
import WorkspaceRail from './WorkspaceRail.vue'
import { WORKSPACES } from './workspaces.ts'

const isReady = ref(false)
const workspace = computed(() => WORKSPACES.find(({ id }) => id === currentWorkspace.value))

listenForShortcuts()
onMounted(async () => {
  // The tour's bar comes first, so that the graph is fitted to the room that is left.
  await Promise.all([
    useTour().startIfNew().finally(usePatchFiles().openStartUp),
    usePlayer().start(),
  ]).catch(useNotices().fail)
  isReady.value = true
  await listenToDesktop()
})
</script>

<template>
  <div class="window" :data-ready="isReady || undefined">
    <WorkspaceRail class="rail" />
    <main :aria-label="workspace?.label">
      <p v-if="!isConnected" class="stopped" role="alert">{{ DISCONNECTED }}</p>
      <KeepAlive>
        <component :is="workspace?.view" :key="workspace?.id" class="workspace" />
      </KeepAlive>
      <WindowSlot name="above-drive-bar" />
    </main>
    <DriveBar />
    <NoticeStack />
    <QuestionDialog />
    <DropZone />
    <WindowSlot name="window" />
  </div>
</template>

<style scoped>
.window {
  display: grid;
  grid-template: minmax(0, 1fr) auto / 64px minmax(0, 1fr);
  height: 100vh;
  min-width: 1100px;
}
.rail {
  grid-row: span 2;
}
main {
  display: flex;
  flex-direction: column;
}
.workspace {
  flex: 1;
  min-height: 0;
}
.stopped {
  padding: 8px 16px;
  background: var(--bad);
  color: var(--well);
  font-weight: 600;
}
</style>
