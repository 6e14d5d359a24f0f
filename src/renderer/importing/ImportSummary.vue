<script setup lang="ts">
import { computed } from 'vue'
import { ADDITIONS, columnLabel, type ImportChanges, type ImportPreview } from '@shared/api/importing'
import { formatDay } from '@shared/text/dates'
import { formatNumber } from '@shared/text/format'
import { someOf } from '@shared/text/message'
import { locale, t } from '../i18n'
import { useImport } from './store'

const COUNTS = ['addedPeople', 'changedPeople', 'entries', 'unchangedRows'] as const

const props = defineProps<{ preview: ImportPreview; changes: ImportChanges }>()
const importing = useImport()

const found = computed(() =>
  t(`importing.found.${props.preview.kind ?? 'roster'}`, { asOf: formatDay(importing.options.asOf, locale.value) })
)
const remarks = computed(() => {
  const { changes } = props
  const doubts = props.preview.proposals.filter(
    ({ topic, answer, source }) => topic === 'column' && answer === 'ignore' && source !== 'remembered'
  )
  const unused = props.preview.columns.filter(({ use }) => !use).map(columnLabel)
  return [
    ...(unused.length ? [t('importing.unused', { columns: someOf(unused) })] : []),
    ...doubts.map(({ reason }) => t(reason)),
    ...changes.notes.map((note) => t(note)),
    ...ADDITIONS.flatMap((list) =>
      changes[list].length ? [t(`importing.${list}`, { names: someOf(changes[list]) })] : []
    )
  ]
})
</script>

<template>
  <section class="card stack summary">
    <div class="row head">
      <h2 class="sentence">{{ found }}</h2>
      <dl class="row">
        <div v-for="count in COUNTS" :key="count">
          <dt class="small muted">{{ t(`importing.screen.${count}`) }}</dt>
          <dd>{{ formatNumber(changes[count]) }}</dd>
        </div>
      </dl>
    </div>
    <ul v-if="remarks.length" tabindex="0" :aria-label="t('importing.screen.notes', { count: remarks.length })">
      <li v-for="(remark, at) in remarks" :key="at" class="sentence">{{ remark }}</li>
    </ul>
    <label v-if="changes.unusedBuiltIns.length" class="row small">
      <input v-model="importing.dropBuiltIns" type="checkbox" />
      {{ t('importQuestions.screen.dropBuiltIns', { names: changes.unusedBuiltIns }) }}
    </label>
  </section>
</template>

<style scoped>
.summary {
  flex: none;
  gap: 4px;
}
.head {
  justify-content: space-between;
}
dl {
  gap: 4px 20px;
}
dd {
  font-size: 17px;
  line-height: 1.1;
  font-weight: 650;
}
ul {
  max-height: 130px;
  margin: 0;
  padding-left: 18px;
  overflow-y: auto;
  overflow-wrap: anywhere;
  font-size: 13px;
}
</style>
