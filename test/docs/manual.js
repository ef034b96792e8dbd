// The manual's pages, and the examples in them.
import { readdirSync, readFileSync } from 'node:fs'

export const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync('docs', { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name.replaceAll('\\', '/')}`),
]

/** A page's TypeScript blocks, by file name. One that starts with a path in a comment has that path. */
export const examplesIn = (page) =>
  Object.fromEntries(
    [...readFileSync(page, 'utf8').matchAll(/^```(tsx?)\n(.*?)^```/gms)].map(([, extension, code], index) => [
      /^\/\/ (\S+\.tsx?)\n/.exec(code)?.[1] ?? `example-${index + 1}.${extension}`,
      code,
    ]),
  )
