import { posix } from 'node:path'
import { createContext, use } from 'react'

/** The path of the page that is being rendered. */
export const PagePath = createContext('')

/** A link from one path on the site to another. Links are relative, so that the site works in any folder. */
export const relativeTo = (from: string, to: string) => posix.relative(`/${posix.dirname(from)}`, `/${to}`)

/** Gives a function from a path on the site to a link from this page. */
export function useHref() {
  const page = use(PagePath)
  return (path: string) => relativeTo(page, path)
}
