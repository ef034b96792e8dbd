// What the site needs to know of a Markdown text, beside how it looks.
import GithubSlugger from 'github-slugger'
import type { Link, Nodes } from 'mdast'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import { unified } from 'unified'

export interface Section {
  /** 1 for the page's title. */
  depth: number
  title: string
  /** The heading's anchor, as `rehype-slug` and GitHub make it. */
  id: string
  /** The plain text of each block, up to the next heading. */
  blocks: string[]
}

const parser = unified().use(remarkParse).use(remarkGfm)
const HOLDS_WORDS = ['paragraph', 'heading', 'tableCell', 'link', 'strong', 'emphasis']

function textOf(node: Nodes): string {
  if ('children' in node) return node.children.map(textOf).join(HOLDS_WORDS.includes(node.type) ? '' : ' ')
  return 'value' in node && node.type !== 'html' ? node.value.replace(/\s+/g, ' ') : ''
}

export function sectionsOf(markdown: string) {
  const slugger = new GithubSlugger()
  const sections: Section[] = []
  for (const node of parser.parse(markdown).children) {
    const text = textOf(node)
    if (node.type === 'heading')
      sections.push({ depth: node.depth, title: text, id: slugger.slug(text), blocks: [] })
    else if (text) sections.at(-1)?.blocks.push(text)
  }
  return sections
}

const linksIn = (node: Nodes): Link[] =>
  node.type === 'link' ? [node] : 'children' in node ? node.children.flatMap(linksIn) : []

/** The text with each link's address changed. What only looks like a link, in code, stays. */
export function changeLinks(markdown: string, change: (href: string) => string) {
  return linksIn(parser.parse(markdown)).reduceRight((text, { url, position }) => {
    const end = position?.end.offset ?? 0
    if (!text.endsWith(`(${url})`, end)) return text
    return `${text.slice(0, end - url.length - 1)}${change(url)}${text.slice(end - 1)}`
  }, markdown)
}
