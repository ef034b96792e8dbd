// The pieces of Markdown that the generated references and the benchmarks share.

export const GENERATED_NOTICE = '<!-- Written by `npm run generate`. Do not edit. -->'

/** Each text as code, with commas between. */
export const code = (texts) => texts.map((text) => `\`${text}\``).join(', ')

export const table = (head, rows) =>
  [head, head.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.map((cell) => String(cell).replaceAll('|', '\\|')).join(' | ')} |`)
    .join('\n')

/** Joins paragraphs, and skips those that are missing. */
export const paragraphs = (parts) => parts.filter(Boolean).join('\n\n')
