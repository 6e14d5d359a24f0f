<script setup lang="ts">
import { NButton } from 'naive-ui'
import { computed } from 'vue'
import { sumOf } from '@shared/records'
import type { Named } from '@shared/text/names'
import SelectAll from '../components/SelectAll.vue'
import { t } from '../i18n'
import { useRoster } from './store'

const { shown } = defineProps<{ shown: Named[] }>()
defineEmits<{ open: [dialog: 'bulk' | 'entry' | 'certificate' | 'crew'] }>()
const roster = useRoster()

const picked = computed(() => sumOf(shown, ({ id }) => Number(roster.selected.has(id))))
const hidden = computed(() => roster.selected.size - picked.value)

function selectShown(all: boolean): void {
  const next = new Set(roster.selected)
  for (const { id } of shown) {
    if (all) next.add(id)
    else next.delete(id)
  }
  roster.selected = next
}
</script>

<template>
  <div class="row bar">
    <SelectAll class="grow" :shown="shown.length" :selected="picked" @select="selectShown" />
    <template v-if="roster.selected.size">
      <strong role="status" :class="{ warning: hidden }">{{
        t(hidden ? 'roster.select.countHidden' : 'common.selected', { count: roster.selected.size, hidden })
      }}</strong>
      <NButton size="small" @click="$emit('open', 'bulk')">{{ t('common.edit') }}</NButton>
      <NButton size="small" @click="$emit('open', 'entry')">{{ t('person.entry.add') }}</NButton>
      <NButton size="small" @click="$emit('open', 'certificate')">{{ t('person.certificates.add') }}</NButton>
      <NButton size="small" @click="$emit('open', 'crew')">{{ t('crews.formTitle') }}</NButton>
      <NButton size="small" quaternary @click="roster.selected = new Set()">{{ t('roster.select.clear') }}</NButton>
    </template>
  </div>
</template>

<style scoped>
.bar {
  min-height: 28px;
  padding-left: 11px;
}
</style>
