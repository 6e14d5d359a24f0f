<script setup lang="ts">
import { NButton } from 'naive-ui'
import { computed, onMounted, ref, shallowRef } from 'vue'
import { useRoute } from 'vue-router'
import { refusal } from '@shared/refusal'
import { CATALOGUE_LISTS, type Catalogue } from '@shared/roster/catalogue'
import { call } from '../api'
import DataGrid from '../components/DataGrid.vue'
import EmptyState from '../components/EmptyState.vue'
import ScreenFrame from '../components/ScreenFrame.vue'
import TabBar from '../components/TabBar.vue'
import TaskLabel from '../components/TaskLabel.vue'
import { t } from '../i18n'
import RowActions from '../roster/RowActions.vue'
import { confirmDelete } from '../shell/feedback'
import { itemColumns } from './item-columns'
import type { Item } from './item-draft'
import ItemDialog from './ItemDialog.vue'

const { query } = useRoute()
const list = ref(CATALOGUE_LISTS.find((key) => key === query.list) ?? 'skills')
const tabs = computed(() => CATALOGUE_LISTS.map((key) => ({ key, label: t(`catalogue.tab.${key}`) })))

const catalogue = shallowRef<Catalogue>()
const items = computed((): Item[] => catalogue.value?.[list.value] ?? [])
const form = shallowRef<{ item?: Item }>()

async function load(): Promise<void> {
  form.value = undefined
  catalogue.value = await call('catalogue.get', undefined)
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
      <NButton type="primary" @click="form = {}">{{ t(`catalogue.add.${list}`) }}</NButton>
    </template>
    <TabBar v-model="list" :label="t('shell.screen.catalogue')" :tabs="tabs" />
    <template v-if="catalogue">
      <template v-if="items.length">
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
      <ItemDialog
        v-if="form"
        :catalogue="catalogue"
        :list="list"
        :item="form.item"
        @close="form = undefined"
        @saved="load"
      />
    </template>
  </ScreenFrame>
</template>
