import { useEffect, useRef, useState } from 'react'
import { Box, Button, styled } from '../common/ui'
import { SearchBox } from './SearchBox'

const Dialog = styled('dialog', {
  name: 'SearchDialog',
  base: {
    w: 'calc(100vw - 2rem)',
    maxW: 'xl',
    mt: { base: 4, md: 24 },
    p: 0,
    layerStyle: 'panel',
    shadow: '2xl',
    _backdrop: { bg: 'blackAlpha.600' },
  },
})

function isShortcut({ key, ctrlKey, metaKey, target }: KeyboardEvent) {
  if (ctrlKey || metaKey) return key === 'k'
  return key === '/' && !(target instanceof Element && target.closest('input, textarea, [contenteditable]'))
}

/** The header's search button, and the dialog that it opens. So do `/` and Ctrl+K. */
export function Search() {
  const dialog = useRef<HTMLDialogElement>(null)
  const [isOpen, setOpen] = useState(false)

  useEffect(() => {
    if (isOpen) dialog.current?.showModal()
  }, [isOpen])

  useEffect(() => {
    function onKeyDown(event: KeyboardEvent) {
      if (event.defaultPrevented || !isShortcut(event)) return
      event.preventDefault()
      setOpen(true)
    }
    addEventListener('keydown', onKeyDown)
    return () => removeEventListener('keydown', onKeyDown)
  }, [])

  const close = () => dialog.current?.close()
  return (
    <>
      <Button
        type="button"
        aria-keyshortcuts="/ Control+K Meta+K"
        onClick={() => setOpen(true)}
        display="flex"
        alignItems="center"
        gap={2}
        px={2}
        minH={8.5}
        color="fg.muted"
        fontWeight="normal"
      >
        <svg aria-hidden="true" width="16" height="16" fill="none" stroke="currentColor" strokeWidth="1.5">
          <circle cx="7" cy="7" r="5" />
          <path d="m11 11 4 4" />
        </svg>
        <Box as="span" srOnly={{ base: true, md: false }}>
          Search
        </Box>
        <Box as="kbd" aria-hidden hideBelow="md" ms={10} px={1.5} border="line" rounded="sm" fontSize="xs">
          /
        </Box>
      </Button>
      <Dialog
        ref={dialog}
        aria-label="Search"
        onClose={() => setOpen(false)}
        onClick={({ target }) => target === dialog.current && close()}
      >
        {isOpen && <SearchBox onChoose={close} />}
      </Dialog>
    </>
  )
}
