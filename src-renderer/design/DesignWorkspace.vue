<script setup lang="ts">
import WindowSlot from '../shell/WindowSlot.vue'
import DesignHeader from './DesignHeader.vue'
import GraphEditor from './graph/GraphEditor.vue'
import InspectorPanel from './inspector/InspectorPanel.vue'
import LiveMonitors from './monitors/LiveMonitors.vue'
import NodePalette from './NodePalette.vue'
import RecoveryBanner from './RecoveryBanner.vue'
import VoicePanel from './voices/VoicePanel.vue'
</script>

<template>
  <div class="design">
    <DesignHeader class="header" />
    <NodePalette class="palette" />
    <div class="middle">
      <RecoveryBanner />
      <GraphEditor class="graph" />
      <VoicePanel />
      <WindowSlot name="design-panels" />
    </div>
    <InspectorPanel class="inspector" />
    <LiveMonitors class="monitors" />
  </div>
</template>

<style scoped>
.design {
  display: grid;
  grid-template:
    'header header inspector' auto 'palette middle inspector' minmax(0, 1fr)
    'palette monitors inspector' clamp(132px, 20vh, 200px) / 182px minmax(0, 1fr) 292px;
}
.header {
  grid-area: header;
}
.palette {
  grid-area: palette;
}
.middle {
  display: flex;
  flex-direction: column;
  grid-area: middle;
}
.graph {
  flex: 1;
  min-height: 0;
}
.monitors {
  grid-area: monitors;
}
.inspector {
  grid-area: inspector;
}
</style>
