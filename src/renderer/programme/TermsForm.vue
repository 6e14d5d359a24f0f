<script setup lang="ts">
import { NButton } from 'naive-ui'
import { reactive, ref } from 'vue'
import { termsSchema, type Terms } from '@shared/programme/programme'
import { daysAfter } from '@shared/text/day'
import { today } from '@shared/text/dates'
import FormField from '../components/FormField.vue'
import NumberField from '../components/NumberField.vue'
import { t } from '../i18n'
import DayField from '../roster/forms/DayField.vue'
import { useForm } from '../roster/forms/form'

const { last, fades, make } = defineProps<{
  last?: Terms
  fades: boolean
  hasTargets: boolean
  make: (terms: Terms) => Promise<void>
}>()

const USUAL_DAYS = 30

const isAhead = (day?: string): day is string => day !== undefined && day >= today()
const entered = reactive<{ [Field in keyof Terms]: Terms[Field] | null }>({
  by: isAhead(last?.by) ? last.by : daysAfter(today(), USUAL_DAYS),
  classesFrom: fades && isAhead(last?.classesFrom) ? last.classesFrom : today(),
  budget: last?.budget ?? null
})
const busy = ref(false)
const form = useForm(
  termsSchema,
  () => ({ ...entered, classesFrom: fades ? entered.classesFrom : entered.by }),
  async (terms) => {
    busy.value = true
    await make(terms).finally(() => (busy.value = false))
  }
)
</script>

<template>
  <form class="card row fields" novalidate @submit.prevent="form.submit">
    <FormField :label="t('programme.by')" :mistake="form.mistake('by')"><DayField v-model="entered.by" /></FormField>
    <FormField v-if="fades" :label="t('programme.classesFrom')" :mistake="form.mistake('classesFrom')"
      ><DayField v-model="entered.classesFrom"
    /></FormField>
    <FormField :label="t('programme.budget')" :mistake="form.mistake('budget')"
      ><NumberField v-model="entered.budget" :placeholder="t('common.noLimit')"
    /></FormField>
    <div class="row grow action">
      <NButton type="primary" attr-type="submit" :disabled="!hasTargets" :loading="busy">{{
        t('programme.make')
      }}</NButton>
      <p v-if="!hasTargets || fades" class="grow small muted">
        {{ t(hasTargets ? 'programme.fadingHint' : 'programme.targets.none') }}
      </p>
    </div>
  </form>
</template>

<style scoped>
.action {
  gap: 12px;
  margin-top: 21px;
}
</style>
