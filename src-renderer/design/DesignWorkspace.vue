<script setup lang="ts">
import { useTemplateRef } from 'vue'
import DesignHeader from './DesignHeader.vue'
import GraphEditor from './graph/GraphEditor.vue'
import InspectorPanel from './inspector/InspectorPanel.vue'
import LiveMonitors from './monitors/LiveMonitors.vue'
import NodePalette from './NodePalette.vue'

const graph = useTemplateRef('graph')
</script>

<template>
  <div class="design">
    <DesignHeader class="header" />
    <NodePalette class="palette" @add="graph?.addInView($event)" />
    <GraphEditor ref="graph" class="graph" />
    <LiveMonitors class="monitors" />
    <InspectorPanel class="inspector" />
  </div>
</template>

<style scoped>
.design {
  display: grid;
  grid-template: 'header header inspector' auto 'palette graph inspector' minmax(
      0,
      1fr
    ) 'palette monitors inspector' clamp(132px, 20vh, 200px) / 172px minmax(0, 1fr) 292px;
}
.header {
  grid-area: header;
}
.palette {
  grid-area: palette;
}
.graph {
  grid-area: graph;
}
.monitors {
  grid-area: monitors;
}
.inspector {
  grid-area: inspector;
}
</style>
