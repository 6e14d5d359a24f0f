<script setup lang="ts">
import { NButton } from 'naive-ui'
import { computed, onMounted, ref, shallowRef } from 'vue'
import { useRoute } from 'vue-router'
import { refusal } from '@shared/refusal'
import type { Catalogue } from '@shared/roster/catalogue'
import { call } from '../api'
import DataGrid from '../components/DataGrid.vue'
import EmptyState from '../components/EmptyState.vue'
import NoticeBar from '../components/NoticeBar.vue'
import ScreenFrame from '../components/ScreenFrame.vue'
import TabBar from '../components/TabBar.vue'
import TaskLabel from '../components/TaskLabel.vue'
import { t } from '../i18n'
import RowActions from '../roster/RowActions.vue'
import { confirmDelete } from '../shell/feedback'
import { itemColumns, SHOWN_LISTS, type ShownList } from './item-columns'
import type { Item } from './item-fields'
import ItemDialog from './ItemDialog.vue'
import SkillDialog from './SkillDialog.vue'
import SkillEstimates from './SkillEstimates.vue'
import StarterDialog from './StarterDialog.vue'

const { query } = useRoute()
const tab = ref<ShownList | 'estimates'>(SHOWN_LISTS.find((key) => key === query.list) ?? 'skills')
const tabs = computed(() => [
  ...SHOWN_LISTS.map((key) => ({ key, label: t(`catalogue.tab.${key}`) })),
  { key: 'estimates' as const, label: t('catalogue.estimates.tab') }
])
const list = computed(() => (tab.value === 'estimates' ? 'skills' : tab.value))

const catalogue = shallowRef<Catalogue>()
const items = computed((): Item[] => catalogue.value?.[list.value] ?? [])
const form = shallowRef<{ item?: Item }>()
const choosingStarter = ref(false)
const isFirstUse = ref(false)

async function load(): Promise<void> {
  form.value = undefined
  choosingStarter.value = false
  const unused = await call('catalogue.unusedBuiltIns', undefined)
  catalogue.value = await call('catalogue.get', undefined)
  isFirstUse.value = unused.skills.length > 0 && unused.skills.length === catalogue.value.skills.length
}
onMounted(load)

async function remove({ id, name }: Item): Promise<void> {
  const item = { list: list.value, id }
  const uses = await call('catalogue.uses', item)
  if (uses.length) throw refusal('roster.refused.inUse', { name, uses })
  if (!(await confirmDelete(t('catalogue.deleteTitle', { name }), t('catalogue.deleteText')))) return
  await call('catalogue.delete', item)
  await load()
}
</script>

<template>
  <ScreenFrame :title="t('shell.screen.catalogue')" :lead="t('catalogue.lead')">
    <template #actions>
      <NButton @click="choosingStarter = true">{{ t('catalogue.starter.action') }}</NButton>
      <NButton type="primary" @click="form = {}">{{ t(`catalogue.add.${list}`) }}</NButton>
    </template>
    <NoticeBar v-if="isFirstUse" :action="t('catalogue.starter.choose')" @act="choosingStarter = true">
      {{ t('catalogue.starter.offer') }}
    </NoticeBar>
    <TabBar v-model="tab" :label="t('shell.screen.catalogue')" :tabs="tabs" />
    <template v-if="catalogue">
      <SkillEstimates v-if="tab === 'estimates'" :catalogue="catalogue" @changed="load" />
      <template v-else-if="items.length">
        <p class="muted">{{ t(`catalogue.about.${list}`) }}</p>
        <DataGrid
          :key="list"
          class="grow"
          :label="t(`catalogue.tab.${list}`)"
          :rows="items"
          :columns="itemColumns(catalogue, list)"
          :row-key="({ id }) => id"
        >
          <template v-if="list === 'tasks'" #name="{ row }"
            ><TaskLabel :name="row.name" :index="items.indexOf(row)"
          /></template>
          <template #actions="{ row }"
            ><RowActions
              :subject="row.name"
              :edit-label="t('common.edit')"
              @edit="form = { item: row }"
              @delete="remove(row)"
          /></template>
        </DataGrid>
      </template>
      <EmptyState v-else :title="t('catalogue.empty')" :text="t(`catalogue.about.${list}`)" />
      <StarterDialog v-if="choosingStarter" @close="choosingStarter = false" @saved="load" />
      <SkillDialog
        v-if="form && list === 'skills'"
        :catalogue="catalogue"
        :skill="catalogue.skills.find(({ id }) => id === form?.item?.id)"
        @close="form = undefined"
        @saved="load"
      />
      <ItemDialog
        v-else-if="form"
        :catalogue="catalogue"
        :list="list"
        :item="form.item"
        @close="form = undefined"
        @saved="load"
      />
    </template>
  </ScreenFrame>
</template>
