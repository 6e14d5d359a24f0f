<script setup lang="ts">
import { darkTheme, dateEnGB, dateZhCN, enGB, NConfigProvider, zhCN } from 'naive-ui'
import { on } from '../api'
import { download } from '../files'
import { locale } from '../i18n'
import FeedbackLayer from './FeedbackLayer.vue'
import { isDark } from './preferences'
import SideBar from './SideBar.vue'
import { naiveOverrides } from './theme'

on('shell.download', download)
</script>

<template>
  <NConfigProvider
    abstract
    preflight-style-disabled
    :theme="isDark ? darkTheme : null"
    :theme-overrides="naiveOverrides"
    :locale="locale === 'zh' ? zhCN : enGB"
    :date-locale="locale === 'zh' ? dateZhCN : dateEnGB"
  >
    <div class="app">
      <SideBar />
      <main><RouterView /></main>
    </div>
    <FeedbackLayer />
  </NConfigProvider>
</template>

<style scoped>
.app {
  display: grid;
  grid-template-columns: 196px minmax(0, 1fr);
  height: 100%;
}
main {
  min-height: 0;
}
</style>
