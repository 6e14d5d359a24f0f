<script setup lang="ts">
import { computed, ref, shallowRef, useTemplateRef, watch } from 'vue'
import ChoiceField from '../components/ChoiceField.vue'
import { t } from '../i18n'
import { reasonsOf } from '../shell/feedback'
import { useScanFocus } from './scan-focus'
import { useTracking, type CheckIn } from './store'

const OFFERED = ['onSite', 'travelling', 'released', 'back'] as const

const tracking = useTracking()
const field = useTemplateRef<HTMLInputElement>('field')
const code = ref('')
const stage = ref<(typeof OFFERED)[number]>('onSite')
const options = computed(() => OFFERED.map((value) => ({ value, label: t(`tracking.status.${value}`) })))
const outcome = shallowRef<{ text: string; tone: 'good' | 'warning' | 'trouble' }>()

// What a check-in said no longer holds once it has been undone.
watch(
  () => tracking.steps.length,
  (count, before) => count < before && (outcome.value = undefined)
)

const focus = useScanFocus(field)
/** Arrow keys change a closed list at once, and must be able to go on to the next status. */
const stepping = ref(false)

async function send(request: CheckIn): Promise<void> {
  try {
    const result = await tracking.checkIn(request)
    const isPlain = result?.outcome === 'recorded' && result.said.length === 1
    outcome.value = result && { text: result.said.map((each) => t(each)).join(' '), tone: isPlain ? 'good' : 'warning' }
  } catch (error) {
    outcome.value = {
      text: reasonsOf(error)
        .map((each) => t(each))
        .join(' '),
      tone: 'trouble'
    }
  }
  focus()
}
defineExpose({ send })

async function checkIn(): Promise<void> {
  // The field is emptied first, since a scanner's next code may come before this one is stored.
  const typed = code.value.trim()
  code.value = ''
  if (typed !== '') await send({ code: typed, status: stage.value })
}
</script>

<template>
  <form class="row" novalidate @submit.prevent="checkIn">
    <label class="choice">
      <strong>{{ t('tracking.board.checkIn.label') }}</strong>
      <input
        ref="field"
        v-model="code"
        class="control code"
        autocomplete="off"
        maxlength="200"
        :placeholder="t('tracking.board.checkIn.placeholder')"
      />
    </label>
    <ChoiceField
      v-model="stage"
      :options
      :aria-label="t('tracking.board.checkIn.as')"
      @keydown="stepping = $event.key.startsWith('Arrow') && !$event.altKey"
      @keyup="stepping = false"
      @change="stepping || focus()"
    />
    <p class="grow" :class="outcome?.tone" role="status">{{ outcome?.text }}</p>
  </form>
</template>

<style scoped>
.code {
  width: 236px;
}
</style>
