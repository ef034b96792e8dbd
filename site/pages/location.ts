import { posix } from 'node:path'
import { createContext, use } from 'react'

/** The path of the page that is being rendered. */
export const PagePath = createContext('')

/** Gives a function from a path on the site to a link. Links are relative, so that the site works in any folder. */
export function useHref() {
  const folder = posix.dirname(use(PagePath))
  return (path: string) => posix.relative(`/${folder}`, `/${path}`)
}
