import { type Problem, toProblem } from '../read/problem.js'
import { readStyles } from '../read/reader.js'
import { ELEMENT, GLOBAL, INLINE } from '../read/scope.js'
import type { Vocabulary } from '../read/vocabulary.js'
import { createClassWriter } from './classes.js'
import type { Definitions } from './definitions.js'
import { writeOwnKeyframes } from './keyframes.js'
import { writePlainCss } from './plainCss.js'
import { type Classes, inLayer, joinRules, type Namespace, type SheetRule, toRule } from './rule.js'
import { createStyleCache } from './styleCache.js'

/** Global styles as one rule, and the definitions that it needs. */
export interface GlobalRules {
  rule: SheetRule
  needs: readonly SheetRule[]
}

/** Every way that one system turns styles into CSS. */
export type Writer = ReturnType<typeof createWriter>

/** Makes a system's writer. `onInvalid` is told of each problem, even when the result comes from the cache. */
export function createWriter(
  namespace: Namespace,
  vocabulary: Vocabulary,
  definitions: Definitions,
  onInvalid: ((problem: Problem) => void) | undefined,
) {
  const cache = createStyleCache<Classes>()
  const writeClasses = createClassWriter(namespace, definitions)

  function report(problems: readonly Problem[]) {
    for (const problem of problems) onInvalid?.(problem)
  }

  function writeBySelector(styles: unknown) {
    const reading = readStyles(vocabulary, styles, GLOBAL)
    report(reading.problems)
    const keyframes = writeOwnKeyframes(reading, namespace)
    const css = writePlainCss(reading.entries) + keyframes
    return { css: css && inLayer(namespace, css), needs: definitions.neededBy(css) }
  }

  return {
    report,
    /** Whether anyone is told of problems. */
    isHeard: onInvalid !== undefined,
    writeClasses,

    /** Atomic classes for `styles`. */
    toAtomic(styles: unknown): Classes {
      const node = cache.step(cache.root(), 'css', styles)
      const classes =
        node?.result ?? cache.keep(node, writeClasses(readStyles(vocabulary, styles, ELEMENT), 'atomic'))
      report(classes.problems)
      return classes
    },

    /** Styles by selector, ready for a sheet. */
    toGlobal(styles: unknown): GlobalRules {
      const { css, needs } = writeBySelector(styles)
      return { rule: toRule(namespace, css, 0), needs }
    },

    /** Complete rules for `selector`. */
    toRules(styles: unknown, selector: string): string {
      const { css, needs } = writeBySelector({ [selector]: styles })
      return css + joinRules(needs)
    },

    /** Bare declarations, as for a `style` attribute. */
    toDeclarations(styles: unknown): string {
      const { entries, problems } = readStyles(vocabulary, styles, INLINE)
      let css = ''
      for (const { declaration } of entries) {
        const { key, value, text } = declaration
        // A variable has a fallback, but keyframes have no way to come along.
        const needsKeyframes = definitions.neededBy(value).some((need) => need.css.includes('@keyframes'))
        if (needsKeyframes) problems.push(toProblem(key, value, 'its keyframes need a selector'))
        else css += `${text};`
      }
      report(problems)
      return css
    },
  }
}
