import { onScopeDispose, shallowReactive } from 'vue'
import { currentWorkspace } from './navigation.ts'
import { useNotices } from './notices.ts'

export interface Shortcut {
  /** As in "Space", "ArrowUp" or "Mod+Shift+Z". Mod is Ctrl, or Command on a Mac. */
  keys: readonly string[]
  label: string
  /** Without one it works in every workspace. */
  workspace?: string
  /** Its heading in the list of shortcuts, where that is not its workspace. */
  topic?: string
  /** It works even while a text field has the focus. */
  whileTyping?: boolean
  press(): unknown
  /** Makes it a key that is held. It is also called when the window loses the focus. */
  release?(): void
}

export const shortcuts = shallowReactive(new Set<Shortcut>())

const held = new Map<string, Shortcut>()

/** Lasts as long as the calling component or store. */
export function useShortcut(shortcut: Shortcut): void {
  shortcuts.add(shortcut)
  onScopeDispose(() => shortcuts.delete(shortcut))
}

function nameOf(event: KeyboardEvent): string {
  const key =
    event.key === ' ' ? 'Space' : event.key.length === 1 ? event.key.toUpperCase() : event.key
  const isSymbol = key.length === 1 && !/[A-Z0-9]/.test(key)
  const modifiers = [
    (event.ctrlKey || event.metaKey) && 'Mod',
    event.altKey && 'Alt',
    event.shiftKey && !isSymbol && 'Shift',
  ]
  return [...modifiers.filter(Boolean), key].join('+')
}

function shortcutOf(name: string, isTyping: boolean): Shortcut | undefined {
  return [...shortcuts].findLast(
    ({ keys, workspace = currentWorkspace.value, whileTyping }) =>
      keys.includes(name) && workspace === currentWorkspace.value && (whileTyping || !isTyping),
  )
}

async function run(shortcut: Shortcut | undefined): Promise<void> {
  try {
    await shortcut?.press()
  } catch (error) {
    useNotices().fail(error)
  }
}

/** Does what the keys would do. */
export function pressShortcut(name: string): void {
  void run(shortcutOf(name, false))
}

function press(event: KeyboardEvent): void {
  const target = event.target as Element
  if (event.defaultPrevented || target.closest('dialog')) return
  const name = nameOf(event)
  const shortcut = shortcutOf(name, target.matches('input, textarea, select'))
  if (!shortcut) return
  event.preventDefault()
  if (event.repeat && (shortcut.release || name === 'Space')) return
  held.set(event.code, shortcut)
  void run(shortcut)
}

function release(code: string): void {
  held.get(code)?.release?.()
  held.delete(code)
}

export function listenForShortcuts(): void {
  window.addEventListener('keydown', press)
  window.addEventListener('keyup', (event) => {
    // Space would otherwise also click the button that has the focus.
    if (held.has(event.code)) event.preventDefault()
    release(event.code)
  })
  window.addEventListener('blur', () => [...held.keys()].forEach(release))
}
