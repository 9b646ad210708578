<script setup lang="ts">
import { computed, ref, useId, watch } from 'vue'
import type { Place } from '../../../src-core/patch/placement.ts'
import UiPopover from '../../ui/UiPopover.vue'
import { useAdding, type Choice, type Landing } from '../adding.ts'

const props = defineProps<{ at: Place; landing: Landing }>()
const emit = defineEmits<{ close: [] }>()

const adding = useAdding()
const id = useId()
const query = ref('')
const active = ref(0)
const choices = computed(() => adding.searchFor(query.value, props.landing))
const hasWire = computed(() => Boolean(props.landing.wire ?? props.landing.loose))

function step(by: number): void {
  active.value = (active.value + by + choices.value.length) % choices.value.length || 0
  document.getElementById(`${id}-${active.value}`)?.scrollIntoView({ block: 'nearest' })
}

async function choose(choice: Choice | undefined): Promise<void> {
  if (!choice) return
  emit('close')
  await adding.add(choice, props.landing)
}

watch(query, () => (active.value = 0))
</script>

<template>
  <UiPopover label="Add a node" :at="at" @close="emit('close')">
    <div class="search">
      <input
        v-model="query"
        role="combobox"
        aria-label="Node to add"
        :aria-expanded="choices.length > 0"
        :aria-controls="id"
        :aria-activedescendant="choices.length > 0 ? `${id}-${active}` : undefined"
        :placeholder="hasWire ? 'A node for this wire' : 'Type a node’s name'"
        @keydown.down.prevent="step(1)"
        @keydown.up.prevent="step(-1)"
        @keydown.enter.prevent="choose(choices[active])"
      />
      <ul v-show="choices.length > 0" :id="id" role="listbox" aria-label="Nodes" tabindex="-1">
        <li
          v-for="(choice, index) in choices"
          :id="`${id}-${index}`"
          :key="choice.section + choice.label"
          role="option"
          :aria-selected="index === active"
          @pointermove="active = index"
          @click="choose(choice)"
        >
          <span class="truncate">{{ choice.label }}</span>
          <small class="dim">{{ choice.section }}</small>
        </li>
      </ul>
      <p class="dim">
        {{
          choices[active]?.help ??
          `No node ${hasWire ? 'that fits this wire ' : ''}matches. Try another word.`
        }}
      </p>
    </div>
  </UiPopover>
</template>

<style scoped>
.search {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 5px;
  width: 290px;
}
ul {
  max-height: 234px;
  overflow-y: auto;
}
li {
  display: flex;
  align-items: baseline;
  justify-content: space-between;
  gap: 8px;
  padding: 4px 8px;
  border-radius: 5px;
  cursor: pointer;
}
[aria-selected='true'] {
  background: var(--raised);
  color: var(--accent);
}
p {
  height: 58px;
  padding: 5px 8px 0;
  overflow: hidden;
  border-top: 1px solid var(--line);
  font-size: 12px;
}
</style>
