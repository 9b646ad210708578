<script setup lang="ts">
import type { Wire } from '../../../src-core/patch/schema.ts'
import { nodesById } from '../../../src-core/patch/wiring.ts'
import CommandButton from '../CommandButton.vue'
import { COMMANDS } from '../commands.ts'
import { describeWire } from '../graph/flow-model.ts'
import { usePatch } from '../patch.ts'
import WireTrace from '../WireTrace.vue'

defineProps<{ wire: Wire }>()

const editor = usePatch()
</script>

<template>
  <div class="toolbar">
    <h1 class="spacer">Wire</h1>
    <div>
      <CommandButton :command="COMMANDS.hear" />
      <CommandButton :command="{ ...COMMANDS.remove, label: 'Delete the wire' }" />
    </div>
  </div>
  <section>
    <p>{{ describeWire(nodesById(editor.patch), wire) }}</p>
    <WireTrace :wire="wire" />
  </section>
  <section class="dim">
    <p><kbd>N</kbd> puts a node into the wire. To move the wire, drag the end at its input.</p>
  </section>
</template>
