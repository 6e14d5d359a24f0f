<script setup lang="ts">
import ScreenFrame from '../components/ScreenFrame.vue'
import { t } from '../i18n'
</script>

<template>
  <ScreenFrame :title="t('shell.screen.settings')" />
</template>
