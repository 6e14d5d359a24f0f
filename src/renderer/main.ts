import './shell/no-eval'
import '@fontsource-variable/noto-sans-sc'
import './shell/styles.css'
import { createPinia } from 'pinia'
import { createApp } from 'vue'
import App from './shell/App.vue'
import { showFailure } from './shell/feedback'
import { startPreferences } from './shell/preferences'
import { router } from './shell/router'

const app = createApp(App).use(createPinia()).use(router)
// Whatever a screen does not handle itself is shown to the user, so no failure is silent.
app.config.errorHandler = showFailure
window.addEventListener('unhandledrejection', (event) => {
  event.preventDefault()
  showFailure(event.reason)
})
void startPreferences().finally(() => app.mount('#app'))
