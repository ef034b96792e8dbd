// A bundler reads our CSS before a browser does, and would change the meaning of a few things.
import type { Rule } from '../../css/write/rule.js'
import { replaceMasked, scan } from '../../util/scan.js'
import type { Host } from '../host.js'
import { UNKNOWN_ASSET } from '../load/loadModules.js'
import { doubt } from '../read/doubt.js'

const RELATIVE_ADDRESS = /(url\(|image-set\(\s*(?=["']))(?!\s*["']?(data:|https?:|[/#]))/i
const DIRECTION = /:dir\(\w+\)/gi

/** It is a doubt if an element's rules cannot go through the bundler unchanged. */
export function checkRules(
  { rules, classNames }: { rules: Rule[]; classNames: string[] },
  { lowersCss }: Host,
) {
  const text = rules.map(({ css }) => css).join('') + classNames
  if (text.includes(UNKNOWN_ASSET)) doubt('uses an imported asset or CSS module')
  if (RELATIVE_ADDRESS.test(text))
    doubt('has a relative url(), which in a CSS file would mean another address')
  if (lowersCss && text.includes('light-dark(')) doubt('has light-dark(), which this bundler would rewrite')
}

/**
 * Rules as the text of a CSS file. For older browsers, Lightning CSS turns `:dir()` into a list of languages, which
 * ignores the `dir` attribute. It does not look inside `:nth-child(n of ...)`, which matches and weighs the same.
 */
export const toBundlerCss = (rules: readonly string[]) =>
  rules
    .map((css) =>
      css.includes(':dir(')
        ? replaceMasked(css, scan(css).mask, DIRECTION, (call) => `:nth-child(n of :where(${call}))`)
        : css,
    )
    .join('\n')
