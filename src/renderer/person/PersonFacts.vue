<script setup lang="ts">
import { computed } from 'vue'
import type { Profile } from '../roster/profile'
import { detailsOf } from '../roster/details'
import { locale, t } from '../i18n'

const { profile } = defineProps<{ profile: Profile }>()
const details = computed(() => detailsOf(profile, locale.value))
</script>

<template>
  <section class="card" :aria-label="t('person.details')">
    <dl>
      <div v-for="[label, value] in details" :key="label">
        <dt class="muted small">{{ label }}</dt>
        <dd>{{ value }}</dd>
      </div>
    </dl>
  </section>
</template>

<style scoped>
section {
  padding-block: 10px;
}
dl {
  display: flex;
  flex-wrap: wrap;
  gap: 6px 32px;
}
dd {
  white-space: pre-line;
}
</style>
