import './main-process/no-eval.ts'
import '@fontsource-variable/inter/wght.css'
import { createPinia } from 'pinia'
import { createApp } from 'vue'
import { Cancelled, UserError } from '../src-core/errors.ts'
import { usePlayer } from './audio/player.ts'
import { usePatchFiles } from './design/patch-files.ts'
import { DISCONNECTED, isConnected } from './main-process/api.ts'
import AppWindow from './shell/AppWindow.vue'
import { listenToDesktop } from './shell/desktop.ts'
import { isReady } from './shell/navigation.ts'
import { useNotices } from './shell/notices.ts'
import { useTour } from './tour/tour.ts'
import { titleClippedText } from './ui/clipped-text.ts'
import './ui/theme.css'

const isExplained = (error: unknown): boolean =>
  error instanceof UserError || error instanceof Cancelled

const app = createApp(AppWindow).use(createPinia())

// Any failure that a handler lets through becomes a notice, so handlers need no try and catch.
const notices = useNotices()
// Once the host has gone, the window's own files fail to load, with messages that explain nothing.
const fail = (error: unknown): void =>
  notices.fail(isConnected.value || isExplained(error) ? error : new UserError(DISCONNECTED))
app.config.errorHandler = fail
window.addEventListener('unhandledrejection', (event) => {
  event.preventDefault()
  fail(event.reason)
})
window.addEventListener('pointerover', titleClippedText)

// The patch and the tour's bar come first, so that the graph is drawn once, in the room that is left.
async function start(): Promise<void> {
  await Promise.all([usePatchFiles().openStartUp(), useTour().startIfNew()]).catch(notices.fail)
  const playing = usePlayer().start()
  app.mount('#app')
  await playing.catch(notices.fail)
  isReady.value = true
  await listenToDesktop()
}

void start()
