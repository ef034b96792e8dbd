import type { ElementType } from 'react'
import { toProblem } from '../../css/read/problem.js'
import type { RecipeData } from '../../css/read/recipe.js'
import type { BoxSetting } from '../../props/presets/preset.js'
import { hasEnv } from '../../util/env.js'
import type { Fields } from '../../util/isPlain.js'
import type { RenderStyled, Styler } from '../delivery/delivery.js'
import { finishProps, withDefaults } from './mergeProps.js'
import { variantsOf } from './registry.js'
import { warnOfStrayProps } from './strayProps.js'
import { refuseTemplate } from './styledMistakes.js'
import { type Binding, createStyleFinder } from './styleFinder.js'

/** The props that a chain of recipes gives a component that is not given them. */
export const defaultsOf = (configs: RecipeData[]): Fields =>
  Object.assign({}, ...configs.map((config) => config.defaultProps))

/** Makes a component that renders `tag` with style props, over the recipe that `configs` describe. */
export function createBox<Result>(
  binding: Binding,
  useStyled: RenderStyled<Result>,
  tag: ElementType,
  configs: RecipeData[],
) {
  const { prefix, writer, extensions, vocabulary } = binding.pipeline
  const { findStyle, findForwarded, variants } = createStyleFinder(binding, configs)
  const defaults = defaultsOf(configs)
  const hasDefaults = Object.keys(defaults).length > 0
  const rewriters = [
    configs[0]?.withAttributes,
    ...extensions.map(({ rewriteProps }) => rewriteProps),
  ].flatMap((rewrite) => rewrite ?? [])
  const setting: BoxSetting = {
    tag,
    toArray: binding.toArray,
    drop: (...problem) => writer.report([toProblem(...problem)]),
  }

  /** The props with the defaults filled in, and as the presets would have them. */
  function settleProps(written: Fields) {
    let props = hasDefaults ? withDefaults(written, defaults) : written
    for (const rewrite of rewriters) props = rewrite(props, setting)
    return props
  }

  let check: ((as: ElementType, forwarded: Fields) => void) | undefined
  let checkCall: ((written: Fields) => void) | undefined
  if (hasEnv && process.env.NODE_ENV !== 'production') {
    check = (as, forwarded) => warnOfStrayProps(as, forwarded, vocabulary, variants)
    checkCall = refuseTemplate
  }

  const styler: Styler = {
    prefix,
    style(props, as, forwarded) {
      const style = findStyle(props, as, forwarded)
      check?.(as, forwarded)
      if (style.problems.length > 0) writer.report(style.problems)
      finishProps(forwarded, style.className, props, as)
      return style
    },
    withoutClass(props, as) {
      // `onInvalid` must hear of a bad style in the render that has it.
      const forwarded = writer.isHeard ? undefined : findForwarded(props, as)
      if (forwarded) finishProps(forwarded, '', props, as)
      return forwarded
    },
    resolve(props, as) {
      const forwarded: Fields = {}
      const style = styler.style(props, as as ElementType, forwarded)
      return { style, className: `${forwarded.className ?? ''}` }
    },
  }

  function Box(written: Fields): Result {
    checkCall?.(written)
    const props = hasDefaults || rewriters.length > 0 ? settleProps(written) : written
    return useStyled((props.as || tag) as ElementType, props, styler)
  }

  variantsOf.set(Box, variants)
  return Box
}
