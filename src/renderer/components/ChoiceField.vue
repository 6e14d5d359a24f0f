<script setup lang="ts" generic="Value extends string | number | null">
defineProps<{ options: readonly { value: Value; label: string }[] }>()
const chosen = defineModel<Value>({ required: true })
</script>

<template>
  <select v-model="chosen" class="control">
    <option v-for="option in options" :key="String(option.value)" :value="option.value">{{ option.label }}</option>
  </select>
</template>

<style scoped>
select {
  max-width: 100%;
  text-overflow: ellipsis;
}
</style>
