import './main-process/no-eval.ts'
import '@fontsource-variable/inter/wght.css'
import { createPinia } from 'pinia'
import { createApp } from 'vue'
import AppWindow from './shell/AppWindow.vue'
import { useNotices } from './shell/notices.ts'
import './ui/theme.css'

const app = createApp(AppWindow).use(createPinia())

// Any failure that a handler lets through becomes a notice, so handlers need no try and catch.
const notices = useNotices()
app.config.errorHandler = notices.fail
window.addEventListener('unhandledrejection', (event) => {
  event.preventDefault()
  notices.fail(event.reason)
})

app.mount('#app')
