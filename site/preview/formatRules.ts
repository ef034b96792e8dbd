import { format } from '@projectwallace/format-css'

/** Formatted, only a top-level block ends with a brace at the start of a line. */
const BETWEEN_BLOCKS = /(?<=^\})\n+/m

const isDefinition = (block: string) => /^(@property | *--pw-)/m.test(block) && !block.includes('.pw-')

/** A sheet's CSS, formatted. The theme's variables go last, since a reader looks for their own rules. */
export function formatRules(css: string) {
  const blocks = format(css, { tab_size: 2 }).split(BETWEEN_BLOCKS)
  const rules = blocks.filter((block) => !isDefinition(block))
  const definitions = blocks.filter(isDefinition)
  if (definitions.length > 0) rules.push('/* The variables that those rules use */', ...definitions)
  return rules.join('\n\n')
}
