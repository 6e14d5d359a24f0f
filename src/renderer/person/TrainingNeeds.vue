<script setup lang="ts">
import { computed } from 'vue'
import { crossingsOf, type Profile } from '../roster/profile'
import { gapFor } from '@shared/roster/readiness'
import { crossingText, hoursText, lessonsText } from '../roster/wording'
import { formatFixed } from '@shared/text/format'
import TaskLabel from '../components/TaskLabel.vue'
import { locale, t } from '../i18n'
import ReadinessBadge from '../roster/ReadinessBadge.vue'

const { profile } = defineProps<{ profile: Profile }>()
const rows = computed(() =>
  profile.catalogue.tasks.map((task) => ({
    task,
    gap: gapFor(profile.person, task, profile.catalogue.skills),
    crossings: crossingsOf(profile, task)
  }))
)
</script>

<template>
  <section class="card">
    <h2>{{ t('person.needs.title') }}</h2>
    <table class="table">
      <thead>
        <tr>
          <th>{{ t('common.task') }}</th>
          <th>{{ t('roster.filter.readiness') }}</th>
          <th class="number">{{ t('person.needs.time') }}</th>
          <th class="number">{{ t('roster.field.cost') }}</th>
        </tr>
      </thead>
      <tbody v-for="({ task, gap, crossings }, at) in rows" :key="task.id">
        <tr>
          <th scope="row"><TaskLabel :name="task.name" :index="at" /></th>
          <td><ReadinessBadge :readiness="gap.readiness" /></td>
          <td class="number">{{ t(hoursText(gap.hours)) }}</td>
          <td class="number">{{ formatFixed(gap.cost, 2) }}</td>
        </tr>
        <tr v-if="gap.lessons.length">
          <td colspan="4" class="lessons muted small">{{ t(lessonsText(gap, profile.catalogue)) }}</td>
        </tr>
        <tr v-for="crossing in crossings" :key="crossing.skill.id">
          <td colspan="4" class="lessons small" :class="crossing.day > profile.day ? 'muted' : 'warning'">
            {{ t(crossingText(crossing, profile.day, locale)) }}
          </td>
        </tr>
      </tbody>
    </table>
  </section>
</template>

<style scoped>
.table tbody + tbody {
  border-top: 1px solid var(--line);
}
.table tbody th,
.table tbody td {
  padding-block: 4px;
  border: 0;
  overflow-wrap: anywhere;
}
.table .number {
  white-space: nowrap;
}
.table tbody .lessons {
  padding: 0 10px 4px 26px;
}
</style>
