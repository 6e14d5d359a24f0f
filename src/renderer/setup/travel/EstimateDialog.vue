<script setup lang="ts">
import { computed, ref } from 'vue'
import { validate } from '@shared/input/validate'
import { settingsSchema } from '@shared/model/case'
import { withValue } from '@shared/setup/paths'
import { estimateMoves, withMoves } from '../changes/travel'
import { someOf } from '@shared/text/message'
import { nameOf } from '@shared/text/names'
import FormDialog from '../../components/FormDialog.vue'
import FormField from '../../components/FormField.vue'
import NoticeBar from '../../components/NoticeBar.vue'
import NumberField from '../../components/NumberField.vue'
import { t } from '../../i18n'
import { useEditor } from '../editor'

const emit = defineEmits<{ close: [] }>()

const USUAL_KILOMETRES_PER_HOUR = 40

const editor = useEditor()
const speed = ref<number | null>(editor.case.settings.travelSpeed ?? USUAL_KILOMETRES_PER_HOUR)
const replace = ref(false)
const mistake = computed(() => {
  if (Number.isNaN(speed.value)) return t('setup.notNumber')
  const cause = validate(settingsSchema.shape.travelSpeed.unwrap(), speed.value ?? undefined).mistakes?.[0].cause
  return cause && t(cause)
})
const estimate = computed(() =>
  speed.value && !mistake.value ? estimateMoves(editor.case, editor.scenarioAt, speed.value, replace.value) : undefined
)

function apply(): void {
  if (!estimate.value?.moves.length) return
  const withSpeed = withValue(editor.case, ['settings', 'travelSpeed'], speed.value)
  editor.change(withMoves(withSpeed, editor.scenarioAt, estimate.value.moves))
  emit('close')
}
</script>

<template>
  <FormDialog
    :title="t('setup.travel.estimateTitle')"
    :width="540"
    :action="t('common.apply')"
    :disabled="!estimate?.moves.length"
    @close="emit('close')"
    @submit="apply"
  >
    <FormField :label="t('setup.travel.speed')" :hint="t('setup.travel.speedHint')" :mistake="mistake">
      <NumberField v-model="speed" />
    </FormField>
    <label class="choice"><input v-model="replace" type="checkbox" />{{ t('setup.travel.replace') }}</label>
    <NoticeBar v-if="estimate" :tone="estimate.unlocated.length ? 'warning' : 'info'">
      <p>{{ t('setup.travel.estimated', { count: estimate.moves.length }) }}</p>
      <p v-if="estimate.unlocated.length">
        {{ t('setup.travel.unlocated', { names: someOf(estimate.unlocated.map(nameOf)) }) }}
      </p>
    </NoticeBar>
  </FormDialog>
</template>
