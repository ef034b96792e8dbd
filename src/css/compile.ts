import type { Compiler } from './createCompiler.js'
import { toProblem } from './problem.js'
import { joinRules } from './rules.js'
import { ELEMENT, INLINE } from './scope.js'
import type { Compiled, SheetRule } from './types.js'

/** Atomic classes for `styles`, from the cache if they are there. Problems are reported either way. */
export function compileAtomic({ cache, read, atomize, report }: Compiler, styles: unknown): Compiled {
  const node = cache.step(cache.root(), 'css', styles)
  const compiled = node?.result ?? cache.keep(node, atomize(read(styles, ELEMENT)))
  report(compiled.problems)
  return compiled
}

/** Global styles as one rule, and the definitions that it needs. */
export function compileGlobal({ writeRules, toRule }: Compiler, styles: unknown): [SheetRule, SheetRule[]] {
  const [css, needs] = writeRules(styles)
  return [toRule(css, 0), needs]
}

/** Complete rules for `selector`, or, without one, bare declarations. */
export function compileString(
  { read, writeRules, report }: Compiler,
  styles: unknown,
  selector?: string,
): string {
  if (selector != null) {
    const [css, needs] = writeRules({ [selector]: styles })
    return css + joinRules(needs)
  }
  const { entries, problems } = read(styles, INLINE)
  let css = ''
  for (const { declaration } of entries) {
    // A variable has a fallback, but keyframes have no way to come along.
    if (declaration.needs.some((need) => need.css.includes('@keyframes'))) {
      problems.push(toProblem(declaration.key, declaration.value, 'its keyframes need a selector'))
    } else css += `${declaration.text};`
  }
  report(problems)
  return css
}
