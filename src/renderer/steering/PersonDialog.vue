<script setup lang="ts">
import { computed, ref } from 'vue'
import type { Rescuer } from '@shared/model/case'
import { labelOf } from '@shared/model/problem'
import type { ScoredAssignment } from '@shared/model/move'
import { isEverFree } from '@shared/setup/reach'
import { postOf, type Board } from '@shared/steering/board'
import { postName } from './describe'
import type { Placement } from '@shared/steering/edit'
import { whyHere, whyIdle } from './explain'
import { postsFor, substitutesFor } from './options'
import AppDialog from '../components/AppDialog.vue'
import TabBar from '../components/TabBar.vue'
import { t } from '../i18n'
import OptionsGrid from './OptionsGrid.vue'
import RemoveChoices from './RemoveChoices.vue'
import { useSteering } from './store'
import WhyAnswer from './WhyAnswer.vue'

const props = defineProps<{ board: Board; rescuer: Rescuer; held?: ScoredAssignment; posting?: Placement }>()
defineEmits<{ close: [] }>()
const steering = useSteering()

// Worked out once, for the plan as it was on opening: an edit closes the dialog.
const { board: asOpened } = props
const post = props.held && postOf(asOpened, props.held)
const substitutes = post ? substitutesFor(asOpened, post, props.rescuer) : []
const posts = postsFor(asOpened, props.rescuer)
const answer = props.held ? whyHere(asOpened, props.held, substitutes, posts) : whyIdle(asOpened, props.rescuer, posts)

const TABS = ['substitutes', 'posts', 'remove'] as const
const tab = ref<(typeof TABS)[number]>(post ? 'substitutes' : 'posts')
const tabs = computed(() =>
  TABS.filter((key) => key !== 'remove' || !steering.readOnly).map((key) => ({ key, label: t(`steering.tab.${key}`) }))
)
const title = computed(() =>
  t('steering.personTitle', {
    rescuer: labelOf(props.rescuer),
    post: props.posting
      ? postName(asOpened.problem, props.posting)
      : t(isEverFree(asOpened.problem, props.rescuer) ? 'steering.filter.idle' : 'steering.away')
  })
)
</script>

<template>
  <AppDialog :title :width="1200" @close="$emit('close')">
    <WhyAnswer :question="t(posting ? 'steering.why.here' : 'steering.why.idle')" :answer />
    <TabBar v-if="post" v-model="tab" :label="t('steering.column.action')" :tabs />
    <OptionsGrid
      v-if="tab === 'substitutes'"
      :board="asOpened"
      :options="substitutes"
      of="people"
      @applied="$emit('close')"
    />
    <OptionsGrid v-else-if="tab === 'posts'" :board="asOpened" :options="posts" of="posts" @applied="$emit('close')" />
    <div v-else-if="post" class="stack removals">
      <RemoveChoices :board="asOpened" :rescuer :post @applied="$emit('close')" />
    </div>
  </AppDialog>
</template>

<style scoped>
.removals {
  min-height: 320px;
}
</style>
