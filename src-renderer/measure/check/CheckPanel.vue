<script setup lang="ts">
import { FileText, ShieldQuestionMark, Undo2, WandSparkles } from '@lucide/vue'
import { computed } from 'vue'
import { MARGIN_RANGE_DB } from '../../../src-core/regulations/fit/margin.ts'
import { verdictReport } from '../../../src-core/regulations/report.ts'
import { DISCLAIMER, type Verdict } from '../../../src-core/regulations/verdict.ts'
import { usePatch } from '../../design/patch.ts'
import { saveAs } from '../../shell/files.ts'
import EmptyState from '../../ui/EmptyState.vue'
import UiButton from '../../ui/UiButton.vue'
import UiNumber from '../../ui/UiNumber.vue'
import UiSelect from '../../ui/UiSelect.vue'
import { useSetUp } from '../set-up/set-up.ts'
import { usePreCheck } from './pre-check.ts'
import RuleResult from './RuleResult.vue'
import TrackRuns from './TrackRuns.vue'

const SOURCES = { standing: 'Patch, standing', moving: 'Patch, moving', track: 'Track recordings' }

const [check, setUp, editor] = [usePreCheck(), useSetUp(), usePatch()]

const verdict = computed(() => check.shown?.verdict)
const source = computed({
  get: (): keyof typeof SOURCES =>
    check.source === 'track' ? 'track' : setUp.current.moving ? 'moving' : 'standing',
  set(choice) {
    check.source = choice === 'track' ? 'track' : 'patch'
    if (choice !== 'track') void setUp.change({ moving: choice === 'moving' })
  },
})

function toggleRule(id: string): Promise<void> {
  const { rules: chosen } = setUp.current
  return setUp.change({
    rules: chosen.includes(id) ? chosen.filter((other) => other !== id) : [...chosen, id],
  })
}

function saveReport(shown: Verdict): void {
  const name = check.source === 'patch' ? editor.patch.name : 'Track'
  saveAs(`${name} pre-check.html`, [verdictReport(shown, new Date())])
}
</script>

<template>
  <div>
    <header class="toolbar">
      <slot />
      <UiSelect v-model="source" label="What to check" hide-label :choices="SOURCES" />
      <label v-for="{ id, label, name } in check.rules" :key="id" :title="name" class="choice">
        <input
          type="checkbox"
          :checked="setUp.current.rules.includes(id)"
          @change="toggleRule(id)"
        />
        {{ label }}
      </label>
      <span class="spacer" />
      <UiButton
        label="Report"
        :icon="FileText"
        :disabled="!verdict || check.shown?.isStale"
        @click="verdict && saveReport(verdict)"
      />
    </header>
    <TrackRuns v-if="check.source === 'track'" />
    <div v-if="verdict" class="toolbar">
      <strong
        role="status"
        aria-label="Verdict"
        :class="check.shown?.isStale ? 'dim' : verdict.pass ? 'pass' : 'fail'"
      >
        {{ check.shown?.isStale ? 'Checking…' : verdict.pass ? 'Passes' : 'Fails' }}
      </strong>
      <span v-if="!verdict.calibrated" class="tag warning">Uncalibrated</span>
      <span class="dim truncate spacer" :title="DISCLAIMER">{{ DISCLAIMER }}</span>
      <template v-if="check.source === 'patch'">
        <span class="dim">Margin</span>
        <UiNumber
          label="Fit margin"
          unit="dB"
          :min="MARGIN_RANGE_DB[0]"
          :max="MARGIN_RANGE_DB[1]"
          :value="setUp.current.marginDb"
          @change="setUp.change({ marginDb: $event })"
        />
        <UiButton
          label="Fit to the rules"
          :icon="WandSparkles"
          primary
          :disabled="check.isFitting"
          @click="check.fit"
        />
      </template>
    </div>
    <div v-if="verdict" class="results" :aria-busy="check.shown?.isStale" tabindex="0">
      <div v-if="check.source === 'patch' && check.fitChanges.length > 0" class="note fitted">
        <span class="spacer">Added as nodes named “Fit”. {{ check.fitChanges.join('. ') }}.</span>
        <UiButton label="Undo the fit" :icon="Undo2" @click="editor.undo" />
      </div>
      <p v-for="warning in verdict.warnings" :key="warning" class="note warning">{{ warning }}</p>
      <RuleResult v-for="rule in verdict.rules" :key="rule.id" :rule="rule" />
      <section v-if="verdict.unconfirmed.length > 0" class="note dim">
        <h2>* Rests on points not confirmed in the official text</h2>
        <p v-for="note in verdict.unconfirmed" :key="note">{{ note }}</p>
      </section>
    </div>
    <EmptyState
      v-else-if="!check.shown"
      class="spacer"
      :icon="ShieldQuestionMark"
      title="No runs yet"
      text="Drop the track’s recordings on the window. Then calibrate them here, and add a run for each, with its speed."
    />
    <EmptyState
      v-else
      class="spacer"
      :icon="ShieldQuestionMark"
      :title="check.shown.isStale ? 'Checking…' : 'This cannot be checked'"
      :text="
        check.shown.isStale ? 'Every test condition is being measured.' : (check.shown.fault ?? '')
      "
    />
  </div>
</template>

<style scoped>
.choice {
  white-space: nowrap;
}
.results {
  flex: 1;
  min-height: 0;
  overflow-y: auto;
}
.results[aria-busy='true'] {
  opacity: 0.6;
}
.note {
  padding: 8px 12px;
}
.fitted {
  display: flex;
  align-items: center;
  gap: 12px;
  background: var(--accent-wash);
}
.pass {
  color: var(--good);
}
.fail {
  color: var(--bad);
}
.warning {
  color: var(--accent);
}
</style>
