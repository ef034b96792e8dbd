// A link may be SVG's, where React leaves a style in place. So its styles go inside it, and are no one's sibling.
import type { ReactNode } from 'react'
import type { Fields } from '../../util/isPlain.js'
import { jsxs } from '../reactApi.js'

/** Whether an element is a link that can take children. */
export const isOpenLink = (type: unknown, props: Fields) => type === 'a' && !props.dangerouslySetInnerHTML

/** A link with its styles. They come first, since after text React would mark their place with a comment. */
export const insideLink = (props: Fields, styles: ReactNode) =>
  jsxs('a', { ...props, children: [styles, props.children] })
