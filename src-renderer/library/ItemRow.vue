<script setup lang="ts">
import { BadgeCheck, Play, Square, Star } from '@lucide/vue'
import { computed } from 'vue'
import type { Item } from '../../src-core/api/catalogue.ts'
import { describeRecording } from '../analyze/describe-recording.ts'
import { useRecordings } from '../analyze/recordings.ts'
import UiButton from '../ui/UiButton.vue'
import { useAudition } from './audition.ts'
import { useCatalogue } from './catalogue.ts'
import ItemThumbnail from './ItemThumbnail.vue'
import { formatDate, isPlayable, KINDS } from './kinds.ts'
import { openItem } from './open-item.ts'

const props = defineProps<{ item: Item }>()

const catalogue = useCatalogue()
const audition = useAudition()
const recordings = useRecordings()
const isPlaying = computed(() => audition.current === props.item.number)
const standing = computed(() => {
  const { id, kind, factory, version } = props.item
  const recording = kind === 'recording' && recordings.list.find((each) => each.id === id)
  if (recording) return `${KINDS[kind].noun} · ${describeRecording(recording)}`
  if (kind !== 'preset')
    return factory ? `Factory ${KINDS[kind].noun.toLowerCase()}` : KINDS[kind].noun
  return factory ? 'Factory' : `Version ${version}`
})
</script>

<template>
  <li :class="{ selected: catalogue.selected?.number === item.number }">
    <button
      v-if="isPlayable(item)"
      class="picture"
      :aria-label="`Audition ${item.name}`"
      :aria-pressed="isPlaying"
      @click="audition.toggle(item.number)"
    >
      <ItemThumbnail :key="item.version ?? 0" :item="item" />
      <component :is="isPlaying ? Square : Play" :size="14" class="play" />
    </button>
    <span v-else class="picture dim"><component :is="KINDS[item.kind].icon" :size="18" /></span>
    <button class="body" @click="catalogue.selected = item" @dblclick="openItem(item)">
      <span class="line">
        <strong class="truncate">{{ item.name }}</strong>
        <span v-for="tag in item.tags.slice(0, 3)" :key="tag" class="tag">{{ tag }}</span>
      </span>
      <span class="side dim">
        <span v-if="item.approvedVersion" class="line approved">
          <BadgeCheck :size="14" />Version {{ item.approvedVersion }} approved
        </span>
        <template v-if="!item.approvedVersion">{{ standing }}</template>
        <template v-else-if="item.approvedVersion !== item.version">
          · {{ item.version }} is the latest
        </template>
      </span>
      <small class="truncate dim">{{ item.notes }}</small>
      <small class="side dim">{{ item.changedAt && formatDate(item.changedAt) }}</small>
    </button>
    <UiButton
      :label="`Favourite ${item.name}`"
      :icon="Star"
      icon-only
      :pressed="item.favourite"
      @click="catalogue.change(item, { favourite: !item.favourite })"
    />
  </li>
</template>

<style scoped>
li {
  position: absolute;
  right: 0;
  left: 0;
  display: flex;
  align-items: center;
  gap: 12px;
  padding: 0 10px 0 12px;
  border-bottom: 1px solid var(--line);
  contain: strict;
}
li:hover {
  background: var(--panel);
}
li.selected {
  background: var(--raised);
}
li.selected .tag {
  background: var(--panel);
}
.picture {
  position: relative;
  display: grid;
  flex: none;
  place-items: center;
  width: 96px;
  height: 36px;
  overflow: hidden;
  border-radius: 5px;
  background: var(--well);
}
.play {
  position: absolute;
  bottom: 3px;
  left: 3px;
  box-sizing: content-box;
  padding: 2px;
  border-radius: 4px;
  background: rgb(0 0 0 / 65%);
}
[aria-pressed='true'] .play {
  color: var(--accent);
}
.body {
  display: grid;
  flex: 1;
  grid-template-columns: minmax(0, 1fr) auto;
  align-content: center;
  gap: 2px 12px;
  min-width: 0;
  height: 100%;
  text-align: left;
}
.line,
.side {
  display: flex;
  align-items: center;
  gap: 6px;
  overflow: hidden;
}
.side {
  justify-content: flex-end;
  font-size: 11px;
}
strong {
  flex: 0 0 auto;
  max-width: 100%;
  font-weight: 600;
}
.approved {
  color: var(--good);
}
</style>
