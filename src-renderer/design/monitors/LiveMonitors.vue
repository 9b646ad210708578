<script setup lang="ts">
import WindowSlot from '../../shell/WindowSlot.vue'
import { drawScope, drawScrollingSpectrogram, drawSpectrum } from './live-plots.ts'
import LivePlot from './LivePlot.vue'
</script>

<template>
  <section class="row" aria-label="Live monitors">
    <LivePlot title="Scope" :plot="drawScope" :turn="0" />
    <LivePlot title="Spectrum" :plot="drawSpectrum" :turn="0" />
    <LivePlot title="Spectrogram" :plot="drawScrollingSpectrogram" :turn="1" />
    <WindowSlot name="design-monitors" />
  </section>
</template>

<style scoped>
.row {
  display: flex;
  gap: 1px;
  padding-top: 1px;
  background: var(--line);
}
</style>
