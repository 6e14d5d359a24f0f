<script setup lang="ts">
import { computed } from 'vue'
import { valueAt, type Path } from '@shared/input/mistakes'
import FormField from '../../components/FormField.vue'
import { t } from '../../i18n'
import { useEditor } from '../editor'

const props = defineProps<{ path: Path; label: string; hint?: string; kind?: 'lines' | 'time' | 'bare' }>()

const editor = useEditor()
const mistake = computed(() => editor.mistakeAt(props.path))
const text = computed({
  get: () => String(valueAt(editor.case, props.path) ?? ''),
  set: (typed) => editor.set(props.path, typed === '' && props.path.at(-1) !== 'name' ? undefined : typed)
})
const control = computed(() => ({
  class: 'control',
  'aria-invalid': mistake.value ? true : undefined,
  disabled: editor.readOnly
}))

/** A time that is half typed reads as empty, which for a scenario would silently mean "follow the one before". */
function onTime({ target }: Event): void {
  const { value, validity } = target as HTMLInputElement
  const typed = validity.badInput ? '' : value || undefined
  if (typed !== valueAt(editor.case, props.path)) editor.set(props.path, typed)
}
const mistakeText = computed(() => mistake.value && t(props.kind === 'time' ? 'incidents.startNeeded' : mistake.value))
</script>

<template>
  <input v-if="kind === 'bare'" v-model="text" v-bind="control" class="bare" :aria-label="label" />
  <FormField v-else :label="label" :hint="hint" :mistake="mistakeText">
    <textarea v-if="kind === 'lines'" v-model="text" v-bind="control" rows="2" />
    <input
      v-else-if="kind === 'time'"
      :value="text"
      v-bind="control"
      type="datetime-local"
      max="9999-12-31T23:59"
      @input="onTime"
      @blur="onTime"
    />
    <input v-else v-model="text" v-bind="control" />
  </FormField>
</template>

<style scoped>
.bare {
  width: 100%;
  min-width: 160px;
  height: 28px;
}
</style>
