<script setup lang="ts">
import { NButton } from 'naive-ui'
import { onMounted, ref } from 'vue'
import { STARTER_SET_NAMES, STARTER_SETS, type StarterSet } from '@shared/roster/starter-sets'
import { call } from '../api'
import FormDialog from '../components/FormDialog.vue'
import { t } from '../i18n'

const emit = defineEmits<{ close: []; saved: [] }>()

const sets = ref<StarterSet[]>([])
const builtIns = ref<string[]>([])
const dropBuiltIns = ref(true)
onMounted(async () => {
  const { skills, tasks } = await call('catalogue.unusedBuiltIns', undefined)
  builtIns.value = [...skills, ...tasks].map(({ name }) => name)
})

const tasksOf = (set: StarterSet): string =>
  t('common.listed', { items: STARTER_SETS[set].map(({ task }) => t(`catalogue.starter.task.${task}`)) })

async function add(): Promise<void> {
  if (!sets.value.length) return
  await call('catalogue.addStarterSets', { sets: sets.value, dropBuiltIns: dropBuiltIns.value })
  emit('saved')
}
</script>

<template>
  <FormDialog
    :title="t('catalogue.starter.action')"
    :action="t('catalogue.starter.add')"
    :width="620"
    :disabled="!sets.length"
    @close="$emit('close')"
    @submit="add"
  >
    <p class="muted">{{ t('catalogue.starter.text') }}</p>
    <div v-for="set in STARTER_SET_NAMES" :key="set">
      <label class="choice">
        <input v-model="sets" type="checkbox" :value="set" /><strong>{{ t(`catalogue.starter.set.${set}`) }}</strong>
        <span class="badge">{{ t('catalogue.starter.example') }}</span>
      </label>
      <p class="muted small">{{ tasksOf(set) }}</p>
    </div>
    <div v-if="builtIns.length" class="drop">
      <label class="choice"><input v-model="dropBuiltIns" type="checkbox" />{{ t('catalogue.starter.drop') }}</label>
      <p class="muted small">{{ t('common.listed', { items: builtIns }) }}</p>
    </div>
    <template #actions>
      <NButton quaternary @click="$router.push({ name: 'importing' })">{{ t('catalogue.starter.ownSheet') }}</NButton>
    </template>
  </FormDialog>
</template>

<style scoped>
.small {
  padding-left: 24px;
}

.drop {
  padding-top: 12px;
  border-top: 1px solid var(--line);
}
</style>
