// Runs Panda's build step, which is not timed: its runtime, and a style sheet for each view.
import { execFileSync } from 'node:child_process'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { appStyles } from './appStyles.js'
import { theme, toChakraTokens } from './themes.js'
import { combinations, recipe } from './workloads.js'

const folder = fileURLToPath(new URL('.tmp/panda/', import.meta.url))
const panda = (...args) => execFileSync('npx', ['--no', 'panda', ...args, '--silent'], { cwd: folder })

const basic = ({ p, m, color, bg, fontSize, radius }) => ({ p, m, color, bg, fontSize, borderRadius: radius })

// The views take their values from data, which Panda cannot see. So it is shown each style as a literal.
const stylesByView = {
  basic: combinations.map(basic),
  app: appStyles.map(({ props }) => props),
  rich: combinations.map((item) => ({
    ...basic(item),
    p: { base: item.p, md: item.wideP },
    _hover: { color: item.hover },
    display: 'flex',
    '& > b': { opacity: 0.5 },
  })),
  recipe: [recipe.base, ...Object.values(recipe.variants).flatMap(Object.values)],
}

/** Writes what libraries/panda.jsx imports. */
export function buildPanda() {
  const config = {
    presets: [],
    preflight: false,
    jsxFramework: 'react',
    include: ['./uses.js'],
    theme: { tokens: toChakraTokens(theme), breakpoints: { md: '48em' } },
  }
  mkdirSync(folder, { recursive: true })
  writeFileSync(`${folder}package.json`, '{"type":"module"}')
  writeFileSync(`${folder}panda.config.mjs`, `export default ${JSON.stringify(config)}`)
  panda('codegen')
  const css = {}
  for (const [view, styles] of Object.entries(stylesByView)) {
    const calls = styles.map((style) => `css(${JSON.stringify(style)})`)
    writeFileSync(`${folder}uses.js`, ["import { css } from './styled-system/css'", ...calls].join('\n'))
    panda('cssgen', '--minify', '--outfile', 'styles.css')
    css[view] = readFileSync(`${folder}styles.css`, 'utf8')
  }
  writeFileSync(`${folder}css.json`, JSON.stringify({ ...css, component: css.basic }))
}
