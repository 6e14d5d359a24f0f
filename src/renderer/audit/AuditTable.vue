<script setup lang="ts">
import { computed } from 'vue'
import type { AuditRecord } from '@shared/roster/audit'
import { changeText } from '../roster/audit-text'
import type { Catalogue } from '@shared/roster/catalogue'
import { sourceText } from '../roster/wording'
import { formatMoment } from '@shared/text/dates'
import { locale, t } from '../i18n'
import PersonLink from '../roster/PersonLink.vue'

const ABOUT_PEOPLE = ['person', 'entries', 'certificate']
const SIDES = ['before', 'after'] as const

const { records, catalogue } = defineProps<{ records: AuditRecord[]; catalogue: Catalogue }>()
const rows = computed(() => records.map((record) => ({ record, text: changeText(record, catalogue, locale.value) })))
</script>

<template>
  <div class="card scrolling grow" role="group" tabindex="0" :aria-label="t('shell.screen.audit')">
    <table class="table">
      <thead>
        <tr>
          <th class="when">{{ t('audit.when') }}</th>
          <th class="what">{{ t('audit.what') }}</th>
          <th v-for="side in SIDES" :key="side">{{ t(`audit.${side}`) }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ record, text } in rows" :key="record.id">
          <td>
            <p>{{ formatMoment(record.at, locale, 'full') }}</p>
            <p class="muted small">{{ t(sourceText(record.source)) }}</p>
            <p v-if="record.officer" class="muted small">{{ t('log.officer.named', { name: record.officer }) }}</p>
          </td>
          <td>
            <p>{{ text.what }}</p>
            <p>
              <PersonLink
                v-if="ABOUT_PEOPLE.includes(record.subject)"
                :person="{ id: record.subjectId, name: t('audit.named', { name: record.name, id: record.subjectId }) }"
              />
              <span v-else-if="record.subjectId" class="muted">{{
                t('audit.named', { name: record.name, id: record.subjectId })
              }}</span>
              <span v-else-if="record.subject === 'target'" class="muted">{{ record.name }}</span>
            </p>
          </td>
          <td v-for="side in SIDES" :key="side" class="values">
            <p v-for="(line, at) in text[side]" :key="at">{{ line }}</p>
            <p v-if="!text[side].length" class="muted">–</p>
          </td>
        </tr>
      </tbody>
    </table>
    <p v-if="!records.length" class="nothing">{{ t('common.nothingFound') }}</p>
  </div>
</template>

<style scoped>
table {
  table-layout: fixed;
}
td {
  vertical-align: top;
}
.when {
  width: 206px;
}
.what {
  width: 210px;
}
.values {
  font-size: 13px;
}
.values p {
  padding-left: 12px;
  text-indent: -12px;
}
</style>
