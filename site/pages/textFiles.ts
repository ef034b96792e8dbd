// The manual for programs: the search's passages, and Markdown for language models.
import type { Passage } from '../search/passage'
import { themeText } from '../theme/ThemePage'
import { relativeTo } from './location'
import { type Entry, isExternal, type Manual, pageOf, THEME_PAGE, targetOf } from './manual'
import { changeLinks, sectionsOf } from './outline'

const WHOLE_MANUAL = 'manual.md'

function passagesOf(page: string, path: string, markdown: string): Passage[] {
  return sectionsOf(markdown).map(({ depth, title, id, blocks }) => ({
    id: depth === 1 ? path : `${path}#${id}`,
    page,
    heading: depth === 1 ? '' : title,
    text: blocks.join(' '),
  }))
}

/** Where a file is for a reader of Markdown. Code has only its page. */
const markdownOf = (file: string) =>
  file.endsWith('.md') ? pageOf(file).replace(/\.html$/, '.md') : pageOf(file)

/** A doc, with links that work from `path` on the site. */
const movedTo = (path: string, file: string, markdown: string) =>
  changeLinks(markdown, (href) => {
    if (isExternal(href)) return href
    const target = targetOf(href, file)
    return relativeTo(path, markdownOf(target.file)) + target.hash
  })

/** An index in the form that llmstxt.org describes. */
function llmsText({ read, parts }: Manual) {
  const openingOf = (file: string) => sectionsOf(read(file))[0]?.blocks[0] ?? ''
  const lineFor = ({ title, file }: Entry) => `- [${title}](${markdownOf(file)}): ${openingOf(file)}`
  return `${[
    '# propweave',
    `> ${openingOf('README.md')}`,
    `Start with [the overview](${markdownOf('README.md')}), or read [the whole manual in one file](${WHOLE_MANUAL}).`,
    ...parts.map(({ title, entries }) => `## ${title}\n\n${entries.map(lineFor).join('\n')}`),
  ].join('\n\n')}\n`
}

export function textFiles(manual: Manual): [string, string][] {
  const { entries, read, overview } = manual
  // The site does not have the README's picture.
  const readme = read('README.md').replace(/^!\[.*\n\n/m, '')
  const docs = [
    { file: 'README.md', text: readme },
    ...entries.map(({ file }) => ({ file, text: read(file) })),
  ]
  const passages = [
    ...passagesOf('Overview', pageOf('README.md'), overview),
    ...passagesOf('The standard theme', THEME_PAGE, themeText),
    ...entries.flatMap(({ title, file }) => passagesOf(title, pageOf(file), read(file))),
  ]
  return [
    ['search.json', JSON.stringify(passages)],
    ['llms.txt', llmsText(manual)],
    [WHOLE_MANUAL, docs.map(({ file, text }) => movedTo(WHOLE_MANUAL, file, text)).join('\n')],
    ...docs.map(({ file, text }): [string, string] => [
      markdownOf(file),
      movedTo(markdownOf(file), file, text),
    ]),
  ]
}
