<script setup lang="ts">
import { NButton } from 'naive-ui'
import { computed } from 'vue'
import { groupBy } from '@shared/records'
import { placementKey } from '@shared/steering/edit'
import { someOf } from '@shared/text/message'
import { shortRestWarnings } from '@shared/tracking/strain'
import { t } from '../i18n'
import { confirm } from '../shell/feedback'
import { useTracking } from './store'
import { useStrains } from './strains'
import { durationText, namesIn } from './wording'

const MOST_LINES = 20

defineProps<{ readOnly?: boolean }>()
const tracking = useTracking()
const strains = useStrains()

const lines = computed(() => [
  ...[...groupBy(strains.clashes, ({ incident }) => incident)].map(([incident, own]) => {
    const people = new Map(own.map(({ rescuer, name, absence }) => [rescuer, absence ? `${name} (${absence})` : name]))
    return t(incident ? 'desk.strain.clash' : 'desk.strain.absent', { incident, people: someOf([...people.values()]) })
  }),
  ...shortRestWarnings(strains.short).map((warning) => t(warning)),
  ...[...groupBy(strains.long, ({ site, end }) => `${end} ${site}`).values()].map((own) =>
    t('desk.strain.longDuty', {
      site: own[0].order.site.name,
      duration: durationText(tracking.time.present - own[0].end),
      people: someOf(namesIn(own))
    })
  )
])

async function checkOutAsPrinted(): Promise<void> {
  const posts = strains.notCheckedOut
  const names = namesIn(posts)
  const agreed = await confirm({
    title: t('desk.strain.asPrintedTitle', { count: names.length }),
    text: t('desk.strain.asPrintedText', { people: someOf(names) }),
    action: t('desk.strain.asPrintedAction')
  })
  // Another desk may have checked some of them out meanwhile, with their real time.
  const asked = new Set(posts.map(placementKey))
  const left = strains.notCheckedOut.filter((post) => asked.has(placementKey(post)))
  if (agreed && left.length > 0) await tracking.mark(left, 'released', { at: 'printed' })
}
</script>

<template>
  <section v-if="lines.length" class="card" :aria-label="t('desk.strain.title')">
    <h2 class="warning">{{ t('desk.strain.title') }}</h2>
    <div v-if="strains.notCheckedOut.length && !readOnly" class="row">
      <span class="grow">{{ t('desk.strain.forgotten') }}</span>
      <NButton size="small" @click="checkOutAsPrinted">{{ t('desk.strain.asPrinted') }}</NButton>
    </div>
    <ul>
      <li v-for="(line, at) in lines.slice(0, MOST_LINES)" :key="at">{{ line }}</li>
      <li v-if="lines.length > MOST_LINES" class="muted">
        {{ t('common.more', { count: lines.length - MOST_LINES }) }}
      </li>
    </ul>
  </section>
</template>

<style scoped>
section {
  flex: none;
  padding: 0.6em 0.9em;
  border-color: var(--warning);
  background: var(--warning-tint);
}
h2 {
  font-size: 1.1em;
}
ul {
  margin: 0;
  padding: 0;
  font-size: 0.9em;
  list-style: none;
}
li {
  padding: 0.3em 0;
  overflow-wrap: anywhere;
}
li + li {
  border-top: 1px solid var(--line);
}
</style>
