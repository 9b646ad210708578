<script setup lang="ts">
import UiButton from '../ui/UiButton.vue'
import CheckPanel from './check/CheckPanel.vue'
import MetersPanel from './meters/MetersPanel.vue'
import SetUpPanel from './set-up/SetUpPanel.vue'
import { currentTab, TABS } from './tab.ts'
</script>

<template>
  <div class="measure">
    <component :is="currentTab === 'meters' ? MetersPanel : CheckPanel" class="panel">
      <div class="tabs" role="group" aria-label="View">
        <UiButton
          v-for="(label, tab) in TABS"
          :key="tab"
          :label="label"
          :pressed="currentTab === tab"
          @click="currentTab = tab"
        />
      </div>
    </component>
    <SetUpPanel />
  </div>
</template>

<style scoped>
.measure {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) clamp(284px, 17vw, 330px);
}
.panel {
  display: flex;
  flex-direction: column;
}
.tabs {
  display: flex;
  gap: 2px;
  margin-right: 8px;
}
</style>
