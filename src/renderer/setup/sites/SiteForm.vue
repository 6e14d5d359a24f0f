<script setup lang="ts">
import { NButton } from 'naive-ui'
import type { Path } from '@shared/input/mistakes'
import type { Site } from '@shared/model/case'
import { bareSite, newSite, responseDays, withEpidemic } from '../changes/edits'
import { withValue } from '@shared/setup/paths'
import { t } from '../../i18n'
import { useEditor } from '../editor'
import FoldAway from '../fields/FoldAway.vue'
import NumberAt from '../fields/NumberAt.vue'
import TextAt from '../fields/TextAt.vue'
import DemandFields from './DemandFields.vue'
import OutbreakFields from './OutbreakFields.vue'

const { site, path } = defineProps<{ site: Site; path: Path }>()

const editor = useEditor()

// Kept while this site is in view, so that a look at the other kind loses nothing.
let otherKind: object | undefined

function switchKind(): void {
  const { outbreak, demand, penalty, severity } = site
  const fresh = outbreak ? newSite(bareSite(site), responseDays(editor.case)) : { outbreak: { exposed: 0, dead: 0 } }
  const remembered = otherKind && 'outbreak' in otherKind !== Boolean(outbreak) ? otherKind : undefined
  otherKind = outbreak ? { outbreak } : { demand, penalty, severity }
  const changed = withValue(editor.case, path, { ...bareSite(site), ...(remembered ?? fresh) })
  editor.change(outbreak ? changed : withEpidemic(changed))
}
</script>

<template>
  <section class="card stack snug form" :aria-label="t('common.site')" tabindex="0">
    <div class="row top">
      <TextAt class="grow site-name" :path="[...path, 'name']" :label="t('setup.site.name')" />
      <div class="row kinds" role="radiogroup" :aria-label="t('setup.site.kind')">
        <label v-for="kind in ['direct', 'outbreak'] as const" :key="kind" class="choice">
          <input
            type="radio"
            name="kind"
            :checked="(kind === 'outbreak') === Boolean(site.outbreak)"
            :disabled="editor.readOnly || !editor.case.tasks.length"
            @change="switchKind"
          />{{ t(`setup.site.${kind}`) }}
        </label>
      </div>
      <NButton :disabled="editor.readOnly" @click="editor.remove('site', path)">{{ t('setup.site.remove') }}</NButton>
    </div>
    <OutbreakFields v-if="site.outbreak" :site="site" :path="path" />
    <DemandFields v-else :site="site" :path="path" />
    <h2>{{ t('setup.site.onOrders') }}</h2>
    <div class="row fields">
      <TextAt class="grow" :path="[...path, 'reportingPlace']" :label="t('setup.site.reportingPlace')" />
      <TextAt class="grow" :path="[...path, 'contact']" :label="t('setup.site.contact')" />
    </div>
    <TextAt kind="lines" :path="[...path, 'instructions']" :label="t('setup.site.instructions')" />
    <FoldAway
      :title="t('setup.site.place')"
      :paths="[
        [...path, 'location'],
        [...path, 'redispatchLimit']
      ]"
    >
      <div class="field-grid">
        <NumberAt
          :path="[...path, 'location', 'latitude']"
          :label="t('setup.latitude')"
          :hint="t('setup.latitudeHint')"
        />
        <NumberAt
          :path="[...path, 'location', 'longitude']"
          :label="t('setup.longitude')"
          :hint="t('setup.longitudeHint')"
        />
        <NumberAt
          :path="[...path, 'redispatchLimit']"
          :label="t('setup.site.redispatchLimit')"
          :hint="t('setup.site.redispatchHint')"
          :placeholder="t('common.noLimit')"
        />
      </div>
    </FoldAway>
  </section>
</template>

<style scoped>
.form {
  position: relative;
  overflow: auto;
}
.form > :deep(*) {
  flex-shrink: 0;
}
.form > :deep(h2) {
  margin-top: 6px;
}
.top {
  align-items: flex-end;
  gap: 16px;
}
.kinds {
  gap: 16px;
  height: 32px;
}
</style>
