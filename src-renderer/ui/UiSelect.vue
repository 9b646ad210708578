<script setup lang="ts" generic="Value extends string">
defineProps<{
  label: string
  choices: Readonly<Partial<Record<Value, string>>>
  hideLabel?: boolean
}>()

const value = defineModel<Value>({ required: true })
</script>

<template>
  <label class="field">
    <span v-if="!hideLabel" class="dim">{{ label }}</span>
    <select v-model="value" :aria-label="label">
      <option v-for="(text, choice) in choices" :key="choice" :value="choice">{{ text }}</option>
    </select>
  </label>
</template>

<style scoped>
.field {
  display: flex;
  align-items: center;
  justify-content: space-between;
  gap: 8px;
  min-width: 0;
}
span {
  flex: none;
}
select {
  text-overflow: ellipsis;
}
</style>
