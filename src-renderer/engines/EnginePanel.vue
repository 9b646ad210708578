<script setup lang="ts">
import EngineKindStep from './EngineKindStep.vue'
import { useEngineModel } from './engine-model.ts'
import { useEngineTrace } from './engine-trace.ts'
import CompareStep from './CompareStep.vue'
import ModelStep from './ModelStep.vue'
import RpmSourceFields from './RpmSourceFields.vue'
import TraceTools from './TraceTools.vue'

const tracing = useEngineTrace()
const model = useEngineModel()
</script>

<template>
  <div class="steps">
    <section aria-label="Engine kind">
      <h2>Confirm the engine</h2>
      <EngineKindStep />
    </section>
    <section aria-label="RPM" :aria-busy="tracing.isBusy">
      <h2>Find its RPM</h2>
      <RpmSourceFields />
      <TraceTools />
    </section>
    <section aria-label="Model" :aria-busy="model.isBusy">
      <h2>Build a model</h2>
      <p v-if="!model.built" class="dim">
        Orders can be edited on a map. Grains keep the recording’s rasp.
      </p>
      <ModelStep v-if="tracing.trace" />
    </section>
    <section aria-label="Compare">
      <h2>Compare and drive</h2>
      <CompareStep v-if="model.built" />
      <p v-else class="dim">Hear the model beside the recording, along the same trace.</p>
    </section>
  </div>
</template>

<style scoped>
.steps {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 16px;
  counter-reset: step;
}
section {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 6px;
}
h2::before {
  display: inline-block;
  width: 18px;
  margin-right: 6px;
  border-radius: 9px;
  background: var(--accent-wash);
  color: var(--accent);
  content: counter(step);
  counter-increment: step;
  letter-spacing: 0;
  line-height: 18px;
  text-align: center;
}
.steps :deep(.row) {
  display: flex;
  align-items: center;
  gap: 6px;
}
.steps :deep(.even > *) {
  flex: 1;
}
.steps :deep(summary) {
  color: var(--dim);
  cursor: pointer;
}
.steps :deep(details > :not(summary)) {
  margin-top: 6px;
}
</style>
