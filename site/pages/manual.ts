// Reads the manual from the repository, and says where each of its files is on the site.
import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join, posix } from 'node:path'

export interface Entry {
  title: string
  /** The Markdown file, from the repository's root. */
  file: string
}

export interface Part {
  title: string
  entries: Entry[]
}

export const THEME_PAGE = 'theme.html'

/** The README's sections that the landing page shows. */
const OVERVIEW = ['Beside other libraries', 'Speed and size', 'When to choose something else', 'Install']

const LINK = /(?<!!)\[([^\]]+)\]\(([^)]+)\)/g
const NOT_SOURCE = /^(\.|node_modules$|dist$|package-lock\.json$|next-env\.d\.ts$)/

export const isExternal = (href: string) => href.startsWith('https:')

/** The page that shows a file or a folder of the repository. */
export function pageOf(file: string) {
  if (file === 'README.md') return 'index.html'
  if (!file.endsWith('.md')) return `source/${file}.html`
  return `docs/${file.replace(/^docs\/|\.md$/g, '').toLowerCase()}.html`
}

/** The file and the anchor that a link in `file` leads to. */
export function targetOf(href: string, file: string) {
  const [path, anchor] = href.split('#')
  return { file: path ? posix.join(posix.dirname(file), path) : file, hash: anchor ? `#${anchor}` : '' }
}

export function readManual(root: string) {
  const read = (file: string) => readFileSync(join(root, file), 'utf8').replaceAll('\r\n', '\n')

  const readmeSections = read('README.md').split(/^(?=## )/m)

  /** A section of the README, with its heading. */
  function readmeSection(title: string) {
    const section = readmeSections.find((text) => text.startsWith(`## ${title}\n`))
    if (!section) throw new Error(`The site shows the README's section "${title}", which is missing`)
    return section
  }

  const parts: Part[] = [...readmeSection('Docs').matchAll(/^\| (.+?) \| (\[.+) \|$/gm)].map(
    ([, title = '', links = '']) => ({
      title,
      entries: [...links.matchAll(LINK)].map(([, title = '', file = '']) => ({ title, file })),
    }),
  )
  const entries = parts.flatMap((part) => part.entries)

  /** The files and folders of code that the docs link to. */
  const linkedSources = new Set(
    ['README.md', ...entries.map(({ file }) => file)]
      .flatMap((file) =>
        [...read(file).matchAll(LINK)].flatMap(([, , href = '']) =>
          isExternal(href) ? [] : targetOf(href, file).file,
        ),
      )
      .filter((file) => !file.endsWith('.md')),
  )

  /** A file, or every file of code in a folder. */
  function filesIn(path: string): string[] {
    if (!statSync(join(root, path)).isDirectory()) return [path]
    const names = readdirSync(join(root, path)).filter((name) => !NOT_SOURCE.test(name))
    return names.flatMap((name) => filesIn(`${path}/${name}`))
  }

  return { read, overview: OVERVIEW.map(readmeSection).join(''), parts, entries, linkedSources, filesIn }
}

export type Manual = ReturnType<typeof readManual>
