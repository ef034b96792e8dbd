import { useEffect, useState } from 'react'
import { FIRST_STATE, fromHash, type State, toHash } from './state'

const SAVE_DELAY = 400

/** The playground's state, kept in the address so that a reload or a link brings it back. It is missing until that is read. */
export function useLinkedState() {
  const [state, setState] = useState<State>()
  const [notice, setNotice] = useState('')

  useEffect(() => {
    async function open() {
      const linked = await fromHash(location.hash).catch((error: Error) => {
        setNotice(`This link cannot be opened: ${error.message}.`)
      })
      if (linked) setNotice('')
      setState((current) => linked ?? current ?? FIRST_STATE)
    }
    open()
    addEventListener('hashchange', open)
    return () => removeEventListener('hashchange', open)
  }, [])

  useEffect(() => {
    if (!state || state === FIRST_STATE) return
    const timer = setTimeout(save, SAVE_DELAY, state, setNotice)
    return () => clearTimeout(timer)
  }, [state])

  function change(changes: Partial<State>) {
    setNotice('')
    setState((current) => current && { ...current, ...changes })
  }

  async function copyLink() {
    if (!state || !(await save(state, setNotice))) return
    try {
      await navigator.clipboard.writeText(location.href)
      setNotice('The link is copied.')
    } catch {
      setNotice('The browser would not copy the link. Take it from the address bar.')
    }
  }

  return { state, change, notice, copyLink }
}

/** Puts the state in the address, and says whether it could. */
async function save(state: State, tell: (notice: string) => void) {
  try {
    history.replaceState(null, '', await toHash(state))
    return true
  } catch (error) {
    tell(`This cannot be kept in a link: ${(error as Error).message}.`)
    return false
  }
}
