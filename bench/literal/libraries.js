// How each library writes a box as literal JSX, and how Vite builds it.

import { boxStyle } from '../libraries/plainStyles.js'
import { theme, toChakraTokens } from '../themes.js'
import { combinations } from '../workloads.js'

const json = JSON.stringify
const propsOf = ({ p, m, color, bg, fontSize, radius }) => ({
  p,
  m,
  color,
  bg,
  fontSize,
  borderRadius: radius,
})
const box = (props) =>
  `<Box ${Object.entries(props)
    .map(([name, value]) => `${name}="${value}"`)
    .join(' ')}>x</Box>`
const tokenBox = (item) => box(propsOf(item))
/** The theme's values, for a library that is given no theme. */
const valuesOf = (item) => {
  const { background, ...rest } = boxStyle(propsOf(item))
  return { ...rest, backgroundColor: background }
}

const plainCss = combinations
  .map(
    (item) =>
      `.c${item.index}{${Object.entries(valuesOf(item))
        .map(([name, value]) => `${name.replace(/[A-Z]/, '-$&').toLowerCase()}:${value}`)
        .join(';')}}`,
  )
  .join('')

const runtime = {
  files: {
    'ui.js': `import { createSystem } from 'propweave'
      import { createComponents } from 'propweave/react'
      export const { Box } = createComponents(createSystem({ theme: ${json(theme)} }))`,
  },
  header: () => "import { Box } from './ui.js'",
  element: tokenBox,
}

/** `header` starts a file that has these items, `element` writes one, and `plugin` is code that makes Vite's plugin, as `own`. */
export const libraries = {
  floor: {
    files: {
      'plain.css': plainCss,
      'ui.jsx': 'export const Box = ({ className, children }) => <div className={className}>{children}</div>',
    },
    header: () => "import './plain.css'\nimport { Box } from './ui.jsx'",
    element: ({ index }) => box({ className: `c${index}` }),
  },
  tags: {
    files: { 'plain.css': plainCss },
    header: () => "import './plain.css'",
    element: ({ index }) => `<div className="c${index}">x</div>`,
  },
  compiled: {
    ...runtime,
    plugin: "import plugin from 'propweave/vite'\nconst own = plugin({ modules: ['./ui.js'], strict: true })",
  },
  runtime,
  panda: {
    files: {
      'panda.css': '@layer reset, base, tokens, recipes, utilities;',
      'panda.config.mjs': `export default ${json({ presets: [], preflight: false, jsxFramework: 'react', include: ['./*.jsx'], theme: { tokens: toChakraTokens(theme) } })}`,
      'postcss.config.cjs': "module.exports = { plugins: { '@pandacss/dev/postcss': {} } }",
    },
    prepare: ['panda', 'codegen', '--silent'],
    header: () => "import './panda.css'\nimport { Box } from './styled-system/jsx'",
    element: tokenBox,
  },
  stylex: {
    files: { 'empty.css': ':root{--stylex:0}' },
    header: (items) => `import './empty.css'
      import * as stylex from '@stylexjs/stylex'
      const styles = stylex.create(${json(Object.fromEntries(items.map((item) => [`c${item.index}`, valuesOf(item)])))})`,
    element: ({ index }) => `<div {...stylex.props(styles.c${index})}>x</div>`,
    plugin: "import plugin from '@stylexjs/unplugin'\nconst own = plugin.vite()",
  },
  devup: {
    header: () => "import { Box } from '@devup-ui/react'",
    element: (item) => box(valuesOf(item)),
    plugin: "import { devupPlugin as own } from '../../../literal/devupPlugin.js'",
  },
}
