<script setup lang="ts">
import { ArrowLeftRight, Scale } from '@lucide/vue'
import { powerToDb } from '../../../src-core/dsp/levels.ts'
import { durationS } from '../../../src-core/dsp/signal.ts'
import { UserError } from '../../../src-core/errors.ts'
import { useNotices } from '../../shell/notices.ts'
import UiButton from '../../ui/UiButton.vue'
import UiSelect from '../../ui/UiSelect.vue'
import ChannelSelect from '../ChannelSelect.vue'
import { useCompare } from '../compare.ts'
import { useRecordings } from '../recordings.ts'
import ExactField from './ExactField.vue'
import PanelHeading from './PanelHeading.vue'
import PatchRender from './PatchRender.vue'
import { useSpectra } from './spectra.ts'

const LAYOUTS = { beside: 'Side by side', stacked: 'One above the other' }
const MOST_GAIN_DB = 96

const compare = useCompare()
const recordings = useRecordings()

async function matchLevel(): Promise<void> {
  const spectra = await useNotices().track('Matching the level', useSpectra().measure)
  const [firstDb, secondDb] = spectra.map(({ bands }) =>
    powerToDb(bands.reduce((sum, { levelDb }) => sum + 10 ** (levelDb / 10), 0)),
  )
  if (!(Math.abs(firstDb - secondDb) <= MOST_GAIN_DB))
    throw new UserError('One of the two is silent here. Select a stretch in which both sound.')
  compare.gainDb = firstDb - secondDb
}
</script>

<template>
  <div class="compare">
    <PanelHeading title="Second sound, B" />
    <select
      :value="compare.second?.id ?? ''"
      aria-label="Second sound"
      @change="compare.choose(($event.target as HTMLSelectElement).value)"
    >
      <option value="">None</option>
      <option v-for="{ id, name } in recordings.list" :key="id" :value="id">{{ name }}</option>
    </select>
    <template v-if="compare.second && recordings.current">
      <ChannelSelect
        v-model="compare.channel"
        label="Channel of B"
        :channels="compare.second.channels"
      />
      <div class="pairs">
        <ExactField
          label="Delay"
          :value="compare.offsetS"
          unit="s"
          :decimals="3"
          :min="-durationS(compare.second)"
          :max="durationS(recordings.current)"
          @change="compare.offsetS = $event"
        />
        <ExactField
          label="Gain"
          :value="compare.gainDb"
          unit="dB"
          :decimals="1"
          :min="-MOST_GAIN_DB"
          :max="MOST_GAIN_DB"
          @change="compare.gainDb = $event"
        />
        <UiButton label="Swap A and B" :icon="ArrowLeftRight" @click="compare.swap" />
        <UiButton
          label="Match level"
          :icon="Scale"
          title="Give B the level of A, over the selection"
          @click="matchLevel"
        />
      </div>
      <UiSelect v-model="compare.layout" label="Layout" :choices="LAYOUTS" />
      <label
        ><input v-model="compare.hasDifference" type="checkbox" /> Show the difference, A − B</label
      >
    </template>
    <p v-else class="dim">Choose a recording to see beside this one, or render the patch.</p>
    <PatchRender />
  </div>
</template>

<style scoped>
.compare {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 8px;
}
.pairs {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 8px 10px;
}
</style>
