<script setup lang="ts">
import { computed } from 'vue'
import { shortcuts, useShortcut, type Shortcut } from '../shell/shortcuts.ts'
import { WORKSPACES } from '../shell/workspaces.ts'
import UiButton from '../ui/UiButton.vue'
import UiDialog from '../ui/UiDialog.vue'
import { COMMANDS, SELECTION_TOPIC, type Command } from './commands.ts'
import { keyName } from './key-names.ts'
import { useView } from './view.ts'

type Row = Pick<Shortcut, 'label' | 'keys' | 'workspace' | 'topic'>

const rowsOf = (topic: string, rows: Record<string, string>): Row[] =>
  Object.entries(rows).map(([label, keys]) => ({ label, keys: [keys], topic }))

/** What is not in the window's own list of shortcuts. */
const OTHER_ROWS = [
  ...Object.values<Command>(COMMANDS)
    .filter(({ isShownOnly }) => isShownOnly)
    .map(({ label, keys = [] }) => ({ label, keys, topic: SELECTION_TOPIC })),
  ...rowsOf(SELECTION_TOPIC, {
    'Go to the node’s settings': 'Enter',
    'Deselect, or leave the group': 'Escape',
  }),
  ...rowsOf('Graph, with the pointer', {
    'Select a box': 'Drag',
    'Add to the selection': 'Shift+Click',
    Pan: 'Scroll',
    'Pan by hand': 'Middle drag',
    Zoom: 'Mod+Scroll',
    'Add a node there': 'Double-click',
    'See a wire’s signal': 'Hover',
    'Hear a wire': 'Click',
    'Menu of commands': 'Right-click',
  }),
  ...rowsOf('Sliders and curves', {
    'Fine adjustment': 'Shift+Drag',
    'Reset a slider': 'Double-click',
    'Step a slider': '← →',
    'Add or remove a point': 'Double-click',
    'Move a point': 'Shift+Arrows',
  }),
]

const FIRST_TITLES = [
  'Everywhere',
  'Driving',
  'Design',
  'Graph, with the pointer',
  SELECTION_TOPIC,
  'Sliders and curves',
]

const rankOf = (title: string): number =>
  FIRST_TITLES.includes(title) ? FIRST_TITLES.indexOf(title) : FIRST_TITLES.length

const view = useView()

/** Shortcuts of one label, such as the four ways to move, share a row. */
const sections = computed(() =>
  [
    ...Map.groupBy<string, Row>(
      [...shortcuts, ...OTHER_ROWS],
      ({ topic, workspace }) =>
        topic ?? WORKSPACES.find(({ id }) => id === workspace)?.label ?? 'Everywhere',
    ),
  ]
    .sort(([a], [b]) => rankOf(a) - rankOf(b))
    .map(([title, rows]) => ({
      title,
      rows: [...Map.groupBy(rows, ({ label }) => label)].map(([label, same]) => {
        const keys = same.flatMap((row) => row.keys)
        const arrows = keys.length === 4 && keys.every((key) => key.includes('Arrow'))
        return { label, keys: arrows ? [keys[0].replace(/Arrow\w+/, 'Arrows')] : keys }
      }),
    })),
)

useShortcut({ keys: ['?'], label: 'Show the shortcuts', press: () => (view.showsShortcuts = true) })
</script>

<template>
  <UiDialog
    v-if="view.showsShortcuts"
    title="Shortcuts"
    :width="1220"
    @close="view.showsShortcuts = false"
  >
    <div class="columns" tabindex="0" role="group" aria-label="Keys">
      <section v-for="{ title, rows } in sections" :key="title">
        <h2>{{ title }}</h2>
        <dl>
          <div v-for="{ label, keys } in rows" :key="label" class="row">
            <dt>{{ label }}</dt>
            <dd>
              <kbd v-for="key in keys" :key="key">{{ keyName(key) }}</kbd>
            </dd>
          </div>
        </dl>
      </section>
    </div>
    <template #actions>
      <UiButton label="Close" primary autofocus @click="view.showsShortcuts = false" />
    </template>
  </UiDialog>
</template>

<style scoped>
.columns {
  columns: 4;
  column-gap: 28px;
}
section {
  padding-bottom: 12px;
  break-inside: avoid;
}
h2 {
  margin-bottom: 4px;
}
.row {
  display: flex;
  justify-content: space-between;
  gap: 8px;
  padding: 1px 0;
}
dd {
  display: flex;
  flex: none;
  align-items: start;
  gap: 4px;
  color: var(--dim);
}
</style>
