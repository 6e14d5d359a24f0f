<script setup lang="ts">
import { computed, reactive } from 'vue'
import { catalogueItemSchema, type Catalogue, type CatalogueList } from '@shared/roster/catalogue'
import { call } from '../api'
import ChoiceField from '../components/ChoiceField.vue'
import { choicesOf } from '../components/choices'
import FormDialog from '../components/FormDialog.vue'
import FormField from '../components/FormField.vue'
import NoticeBar from '../components/NoticeBar.vue'
import NumberField from '../components/NumberField.vue'
import { t } from '../i18n'
import FieldGrid from '../roster/forms/FieldGrid.vue'
import FieldGroup from '../roster/forms/FieldGroup.vue'
import { useForm } from '../roster/forms/form'
import { draftOf, itemFrom, type Item } from './item-draft'

// Without `item`, it adds one.
const { catalogue, list, item } = defineProps<{ catalogue: Catalogue; list: CatalogueList; item?: Item }>()
const emit = defineEmits<{ close: []; saved: [] }>()

const draft = reactive(draftOf(catalogue, list, item))
const certificates = computed(() => choicesOf(t('common.none'), catalogue.certificateKinds))
const changesHistory = computed(() => item && 'difficulty' in item && item.difficulty !== draft.difficulty)

const { mistake, submit } = useForm(
  catalogueItemSchema,
  () => ({ list, item: itemFrom({ ...draft, id: item?.id ?? draft.id.trim() }) }),
  async (value) => {
    await call(item ? 'catalogue.change' : 'catalogue.add', value)
    emit('saved')
  }
)
</script>

<template>
  <FormDialog
    :title="item ? t('roster.editNamed', { name: item.name }) : t(`catalogue.add.${list}`)"
    :width="520"
    @close="$emit('close')"
    @submit="submit"
  >
    <FieldGrid>
      <FormField :label="t('catalogue.field.name')" :mistake="mistake('item', 'name')"
        ><input v-model="draft.name" class="control"
      /></FormField>
      <FormField v-if="!item" :label="t('common.id')" :hint="t('roster.hint.id')" :mistake="mistake('item', 'id')"
        ><input v-model="draft.id" class="control"
      /></FormField>
    </FieldGrid>
    <FieldGrid v-if="list === 'skills'">
      <FormField
        :label="t('catalogue.field.difficulty')"
        :hint="t('catalogue.hint.difficulty')"
        :mistake="mistake('item', 'difficulty')"
        ><NumberField v-model="draft.difficulty"
      /></FormField>
      <FormField :label="t('catalogue.field.costPerHour')" :mistake="mistake('item', 'costPerHour')"
        ><NumberField v-model="draft.costPerHour"
      /></FormField>
    </FieldGrid>
    <template v-else-if="list === 'tasks'">
      <FormField :label="t('catalogue.field.certificate')"
        ><ChoiceField v-model="draft.certificate" :options="certificates"
      /></FormField>
      <FieldGroup :label="t('catalogue.field.standards')">
        <p class="muted small">{{ t('catalogue.hint.standards') }}</p>
        <FieldGrid>
          <FormField
            v-for="row in draft.standards"
            :key="row.skill"
            :label="row.name"
            :mistake="mistake('item', 'standards', row.skill)"
            ><NumberField v-model="row.level"
          /></FormField>
        </FieldGrid>
      </FieldGroup>
    </template>
    <FieldGrid v-else-if="list === 'bases'">
      <FormField
        v-for="axis in ['latitude', 'longitude'] as const"
        :key="axis"
        :label="t(`catalogue.field.${axis}`)"
        :hint="t(`catalogue.hint.${axis}`)"
        :mistake="mistake('item', 'location', axis)"
        ><NumberField v-model="draft[axis]"
      /></FormField>
    </FieldGrid>
    <NoticeBar v-if="changesHistory" tone="warning">{{ t('catalogue.difficultyChanged') }}</NoticeBar>
  </FormDialog>
</template>
