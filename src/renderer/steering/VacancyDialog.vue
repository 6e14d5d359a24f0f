<script setup lang="ts">
import type { Post } from '@shared/model/posts'
import { vacantAt, type Board } from '@shared/steering/board'
import { postName } from './describe'
import { whyVacant } from './explain'
import { substitutesFor } from './options'
import AppDialog from '../components/AppDialog.vue'
import { t } from '../i18n'
import OptionsGrid from './OptionsGrid.vue'
import WhyAnswer from './WhyAnswer.vue'

const props = defineProps<{ board: Board; post: Post }>()
defineEmits<{ close: [] }>()

// Worked out once, for the plan as it was on opening: an edit closes the dialog.
const { board: asOpened } = props
const options = substitutesFor(asOpened, props.post)
const answer = whyVacant(asOpened, options)
const words = {
  post: postName(asOpened.problem, { site: props.post.site.id, task: props.post.task.id }),
  count: vacantAt(asOpened, props.post)
}
</script>

<template>
  <AppDialog :title="t('steering.vacancyTitle', words)" :width="1200" @close="$emit('close')">
    <WhyAnswer :question="t('steering.why.vacant')" :answer />
    <OptionsGrid :board="asOpened" :options :of="post.task.roles ? 'crews' : 'people'" @applied="$emit('close')" />
  </AppDialog>
</template>
