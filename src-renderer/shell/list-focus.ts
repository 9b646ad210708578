/** After a choice made with the pointer, the arrow keys should drive, and not choose again. */
export function releaseListsOnChoice(): void {
  let pointedAt: EventTarget | null = null
  window.addEventListener('pointerdown', ({ target }) => (pointedAt = target), true)
  window.addEventListener('keydown', () => (pointedAt = null), true)
  window.addEventListener('change', ({ target }) => {
    if (target === pointedAt && target instanceof HTMLSelectElement && !target.closest('dialog'))
      target.blur()
  })
}
