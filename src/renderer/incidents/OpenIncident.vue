<script setup lang="ts">
import { ref, watch } from 'vue'
import { useRoute, useRouter } from 'vue-router'
import { t } from '../i18n'
import { useSolver } from '../plan/solver'
import { usePlans } from '../plan/store'
import { useIncident } from './store'

// The screens inside are drawn only once the incident and its plans are loaded.
const route = useRoute()
const router = useRouter()
const current = useIncident()
const plans = usePlans()
// After a reload, a solve may end on any of these screens.
useSolver()
const loadedId = ref<number>()

watch(
  () => Number(route.params.incidentId),
  async (incidentId) => {
    if (Number.isNaN(incidentId)) return
    try {
      await current.open(incidentId)
      await plans.refresh()
      loadedId.value = incidentId
    } catch (error) {
      current.forget()
      await router.replace({ name: 'incidents' })
      throw error
    }
  },
  { immediate: true }
)

// A change to the incident can put its plans out of date.
watch(
  () => current.incident,
  (now, before) => (now && now.id === before?.id && loadedId.value === now.id ? plans.refresh() : undefined)
)
</script>

<template>
  <RouterView v-if="current.incident && loadedId === current.incident.id" :key="loadedId" />
  <p v-else class="muted loading" role="status">{{ t('common.loading') }}</p>
</template>

<style scoped>
.loading {
  padding: 20px;
}
</style>
