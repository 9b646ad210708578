<script setup lang="ts">
import { BadgeCheck, History, Scale } from '@lucide/vue'
import { computed, ref, shallowRef, watch } from 'vue'
import type { Item } from '../../src-core/api/catalogue.ts'
import type { Preset, PresetVersion } from '../../src-core/api/library.ts'
import { diffPatches } from '../../src-core/library/patch-diff.ts'
import { useComparison } from '../audio/comparison.ts'
import { usePatchFiles } from '../design/patch-files.ts'
import { api } from '../main-process/api.ts'
import { useNotices } from '../shell/notices.ts'
import UiButton from '../ui/UiButton.vue'
import { formatDate } from './kinds.ts'

const MARKS = { added: '+', removed: '−', changed: '•' }

const props = defineProps<{ item: Item }>()

const versions = shallowRef<PresetVersion[]>([])
const chosen = ref(0)
const other = ref(0)
/** The other version, then the chosen one. */
const pair = shallowRef<Preset[]>()
const differences = computed(
  () => pair.value && diffPatches(pair.value[0].patch, pair.value[1].patch),
)

function choose(version: number): void {
  chosen.value = version
  other.value = version > 1 ? version - 1 : Math.min(2, props.item.version ?? 1)
}

async function compare(): Promise<void> {
  const [b, a] = pair.value ?? []
  if (await usePatchFiles().open(a.patch, a.summary))
    await useComparison().offer(b.patch, b.summary)
}

async function restore(): Promise<void> {
  const restored = chosen.value
  const { version } = await api.library.restoreVersion({ id: props.item.id, version: restored })
  useNotices().show('done', `Version ${restored} is now the latest again, as version ${version}.`)
}

watch(
  () => props.item.version,
  async (latest) => {
    choose(latest ?? 1)
    versions.value = await api.library.history({ id: props.item.id })
  },
  { immediate: true },
)
watch(
  [other, chosen],
  async (wanted, _before, onCleanup) => {
    let isCurrent = wanted[0] !== wanted[1]
    onCleanup(() => (isCurrent = false))
    pair.value = undefined
    const opened = isCurrent
      ? await Promise.all(wanted.map((version) => api.library.open({ id: props.item.id, version })))
      : undefined
    if (isCurrent) pair.value = opened
  },
  { immediate: true },
)
</script>

<template>
  <section aria-label="History">
    <h2>History</h2>
    <div class="versions">
      <button
        v-for="{ version, savedAt } in versions"
        :key="version"
        :aria-current="version === chosen"
        @click="choose(version)"
      >
        Version {{ version }}
        <span v-if="version === item.approvedVersion" class="approved">Approved</span>
        <small class="dim">{{ formatDate(savedAt) }}</small>
      </button>
    </div>
    <div class="actions">
      <UiButton
        label="Approve"
        :icon="BadgeCheck"
        :pressed="chosen === item.approvedVersion"
        @click="
          api.library.approve({
            id: item.id,
            version: chosen === item.approvedVersion ? null : chosen,
          })
        "
      />
      <UiButton
        label="Make latest"
        :icon="History"
        title="Restore this version by saving it again"
        :disabled="chosen === item.version"
        @click="restore"
      />
      <UiButton
        label="A/B"
        :icon="Scale"
        title="Hear the two versions against each other in Design"
        :disabled="!pair"
        @click="compare"
      />
    </div>
    <label v-if="versions.length > 1" class="against">
      <span class="dim">Changes from</span>
      <select v-model="other">
        <option
          v-for="{ version } in versions"
          :key="version"
          :value="version"
          :disabled="version === chosen"
        >
          version {{ version }}
        </option>
      </select>
    </label>
    <ul v-if="differences" aria-label="Changes">
      <li v-for="({ kind, subject, detail }, index) in differences" :key="index">
        <span :class="kind" role="img" :aria-label="kind">{{ MARKS[kind] }}</span>
        <span
          >{{ subject }} <span class="dim">{{ detail }}</span></span
        >
      </li>
      <li v-if="differences.length === 0" class="dim">The two versions are the same.</li>
    </ul>
  </section>
</template>

<style scoped>
.versions {
  max-height: 140px;
  overflow-y: auto;
}
.versions button {
  display: flex;
  align-items: baseline;
  gap: 8px;
  width: 100%;
  padding: 4px 8px;
  border-radius: 5px;
  white-space: nowrap;
}
.versions button:is(:hover, [aria-current='true']) {
  background: var(--raised);
}
small {
  margin-left: auto;
}
.approved,
.added {
  color: var(--good);
  font-size: 12px;
}
.removed {
  color: var(--bad);
}
.changed {
  color: var(--accent);
}
.actions,
.against,
li {
  display: flex;
  align-items: baseline;
  gap: 6px;
}
li {
  padding: 2px 0;
  font-size: 12px;
  overflow-wrap: anywhere;
}
</style>
