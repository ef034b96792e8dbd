const NOTICE_TIME = 2000

let timer: ReturnType<typeof setTimeout>

function tell(text: string) {
  const notice = document.getElementById('copied') as HTMLElement
  notice.textContent = text
  clearTimeout(timer)
  timer = setTimeout(() => notice.replaceChildren(), NOTICE_TIME)
}

/** A button with `data-copy` copies that text, or else the code that it stands on. */
export async function copyOnClick({ target }: MouseEvent) {
  const button = target instanceof Element && target.closest<HTMLElement>('[data-copy]')
  if (!button) return
  const name = button.dataset.copy
  const code = button.closest(':has(> pre)')?.querySelector('pre')?.textContent
  try {
    await navigator.clipboard.writeText(name || (code ?? ''))
    tell(`Copied ${name || 'the code'}`)
  } catch {
    tell('The browser would not copy it. Select the text instead.')
  }
}
