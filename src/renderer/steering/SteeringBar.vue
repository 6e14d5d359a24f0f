<script setup lang="ts">
import { onMounted } from 'vue'
import UndoButton from '../components/UndoButton.vue'
import PinsButton from './PinsButton.vue'
import { useSteering } from './store'

// The slot holds the panel's own filters.
const steering = useSteering()
onMounted(steering.readPast)
</script>

<template>
  <div class="row">
    <slot />
    <span class="grow" />
    <PinsButton />
    <UndoButton v-if="!steering.readOnly" :last="steering.steps.at(-1)?.done" @click="steering.undo()" />
  </div>
</template>
