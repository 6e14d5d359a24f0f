<script setup lang="ts">
import { NButton } from 'naive-ui'
import { computed, onMounted, ref, shallowRef } from 'vue'
import { LIMITS } from '@shared/limits'
import { logLines } from '@shared/log/entry'
import { postToRequest, PRIORITIES, type HelpRequest } from '@shared/log/help-request'
import { HOUR } from '@shared/model/time'
import { readingOf } from '@shared/orders/stamp'
import { clockReading, momentAt, timeMistake } from '@shared/setup/local-time'
import { nameOf } from '@shared/text/names'
import { call } from '../../api'
import ChoiceField from '../../components/ChoiceField.vue'
import FormDialog from '../../components/FormDialog.vue'
import FormField from '../../components/FormField.vue'
import NoticeBar from '../../components/NoticeBar.vue'
import NumberField from '../../components/NumberField.vue'
import { t } from '../../i18n'
import TimeField from '../../incidents/TimeField.vue'
import { useLog } from '../../log/store'
import { shortened } from '../../printing/draw'
import type { Printout } from '../../printing/printout'
import PrintPreview from '../../printing/PrintPreview.vue'
import { helpRequest } from './help-request'
import { printoutOf, stampAt, type ReportSource } from './report'

const { source } = defineProps<{ source: ReportSource }>()
defineEmits<{ close: [] }>()

/** Help for a period that has begun is asked for this many hours ahead, unless the officer types another time. */
const HOURS_AHEAD = 2
const QUARTER = HOUR / 4

const { present, situation, incident } = source
const { timeZone } = incident.case.schedule

const vacancies = (situation?.sites ?? []).flatMap(({ site, tasks, startsAt, endsAt }) => {
  const soon = Math.ceil((present + Math.min(HOURS_AHEAD * HOUR, (endsAt - present) / 2)) / QUARTER) * QUARTER
  const by = startsAt > present ? startsAt : Math.min(soon, endsAt)
  const open = endsAt > present ? tasks.filter(({ missing }) => missing > 0) : []
  return open.map(({ task, missing }) => ({ site, task, count: missing, by, until: endsAt }))
})
const answers = ref<{ count: number | null; by: string | undefined }[]>(
  vacancies.map(({ count, by }) => ({ count, by: clockReading(by, timeZone) }))
)
const form = ref<Omit<HelpRequest, 'lines' | 'at'>>({
  number: readingOf(stampAt(source)).slice('yyyy-'.length).replace(/[-:]/g, '').replace(' ', '-'),
  requestedBy: source.officer?.name ?? '',
  contact: '',
  sources: '',
  priority: vacancies.some(({ by }) => by < present + 12 * HOUR) ? 'urgent' : 'routine'
})
const earlier = logLines(source.entries, t).findLast(({ kind }) => kind === 'request')
const tried = ref(false)
const shown = shallowRef<{ printout: Printout; request: HelpRequest }>()
const sent = shallowRef<HelpRequest[]>([])
onMounted(async () => (sent.value = await call('log.helpRequests', { incidentId: incident.id })))

const labelOf = ({ site, task }: (typeof vacancies)[number]): string =>
  [site.scenario, site, task].map(nameOf).join(' · ')

function mistakeIn(at: number): string | undefined {
  const { count, by = '' } = answers.value[at]
  if (count === null || count === 0) return undefined
  if (!Number.isInteger(count) || count < 0) return t('printouts.reports.request.badCount')
  const unreadable = timeMistake(by, timeZone)
  if (unreadable) return t(unreadable)
  const moment = momentAt(by, timeZone)
  return moment < present || moment > vacancies[at].until ? t('printouts.reports.request.badTime') : undefined
}

const mistake = computed(() => {
  const at = vacancies.findIndex((_, index) => mistakeIn(index))
  if (at >= 0) return `${labelOf(vacancies[at])}: ${mistakeIn(at)}`
  if (!answers.value.some(({ count }) => count)) return t('printouts.reports.request.nobody')
  return form.value.requestedBy.trim() ? undefined : t('printouts.reports.request.nameNeeded')
})

function show(request: HelpRequest): void {
  const then = { ...source, present: request.at }
  shown.value = { printout: printoutOf(then, helpRequest(then, request)), request }
}

function preview(): void {
  tried.value = true
  if (mistake.value) return
  const lines = answers.value.flatMap(({ count, by = '' }, at) => {
    const { site, task, until } = vacancies[at]
    return count ? [{ ...postToRequest(source.problem, site, task), count, by: momentAt(by, timeZone), until }] : []
  })
  show({ ...form.value, at: present, lines })
}

async function log(request: HelpRequest): Promise<void> {
  if (sent.value.includes(request) || incident.closedAt) return
  sent.value = [...sent.value, request]
  const { number, requestedBy } = request
  const lines = request.lines.map(({ site, task, count, by }) => ({ site: site.name, task: task.name, count, by }))
  await call('log.requestHelp', { incidentId: incident.id, number, requestedBy, lines, form: request })
  await useLog().load()
}
</script>

<template>
  <PrintPreview v-if="shown" :printout="shown.printout" @sent="log(shown.request)" @close="$emit('close')" />
  <FormDialog
    v-else
    :title="t('printouts.reports.request.title')"
    :width="780"
    :action="t('printouts.reports.preview')"
    :disabled="vacancies.length === 0"
    @close="$emit('close')"
    @submit="preview"
  >
    <p v-if="vacancies.length === 0">
      {{ t(situation ? 'printouts.reports.request.noVacancies' : 'printouts.reports.request.noOrders') }}
    </p>
    <template v-else>
      <p class="muted">{{ t('printouts.reports.request.lead') }}</p>
      <NoticeBar v-if="earlier" tone="warning">
        <strong>{{ t('printouts.reports.request.earlier') }}</strong> {{ shortened(earlier.text) }}
      </NoticeBar>
      <div class="lines">
        <table class="table">
          <thead>
            <tr>
              <th>{{ t('printouts.reports.request.vacant') }}</th>
              <th>{{ t('common.headCount') }}</th>
              <th>{{ t('printouts.reports.request.by') }}</th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="(answer, at) in answers" :key="at">
              <td>
                {{ labelOf(vacancies[at]) }}
                <span v-if="vacancies[at].task.roles" class="badge">{{ t('printouts.reports.request.inCrews') }}</span>
              </td>
              <td>
                <NumberField
                  v-model="answer.count"
                  size="4"
                  :aria-label="`${t('common.headCount')}: ${labelOf(vacancies[at])}`"
                />
              </td>
              <td>
                <TimeField
                  v-model="answer.by"
                  :time-zone
                  :aria-label="`${t('printouts.reports.request.by')}: ${labelOf(vacancies[at])}`"
                />
              </td>
            </tr>
          </tbody>
        </table>
      </div>
      <div class="fields">
        <FormField
          v-for="field in ['requestedBy', 'contact', 'number', 'sources'] as const"
          :key="field"
          :label="t(`printouts.reports.request.${field}`)"
        >
          <input v-model="form[field]" class="control" :maxlength="LIMITS.textLength" />
        </FormField>
        <FormField :label="t('printouts.reports.request.priority')">
          <ChoiceField
            v-model="form.priority"
            :options="PRIORITIES.map((value) => ({ value, label: t(`printouts.reports.request.priorities.${value}`) }))"
          />
        </FormField>
      </div>
      <NoticeBar v-if="tried && mistake" tone="trouble">{{ mistake }}</NoticeBar>
    </template>
    <div v-if="sent.length" class="row sent">
      <NButton v-for="(request, at) in sent" :key="at" size="small" @click="show(request)">
        {{ t('printouts.reports.request.again', { number: request.number }) }}
      </NButton>
    </div>
  </FormDialog>
</template>

<style scoped>
.lines {
  max-height: 34vh;
  overflow: auto;
}
.sent {
  flex-wrap: wrap;
}
.fields {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  gap: 10px 14px;
}
</style>
