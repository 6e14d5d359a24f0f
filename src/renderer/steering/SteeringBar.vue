<script setup lang="ts">
import { NButton } from 'naive-ui'
import { computed, onMounted, ref } from 'vue'
import { t } from '../i18n'
import { useIncident } from '../incidents/store'
import PinsDialog from './PinsDialog.vue'
import { useSteering } from './store'
import UndoButton from './UndoButton.vue'

// The slot holds the panel's own filters.
const current = useIncident()
const steering = useSteering()
const pinCount = computed(() => current.incident?.case.pins?.length ?? 0)
const listingPins = ref(false)
onMounted(steering.readPast)
</script>

<template>
  <div class="row">
    <slot />
    <span class="grow" />
    <NButton @click="listingPins = true">{{ t('steering.pins.button', { count: pinCount }) }}</NButton>
    <UndoButton v-if="!steering.readOnly" :last="steering.steps.at(-1)?.done" @click="steering.undo()" />
    <PinsDialog v-if="listingPins" @close="listingPins = false" />
  </div>
</template>
