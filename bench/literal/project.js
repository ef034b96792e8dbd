// Writes a project whose boxes are literal JSX, and builds it with Vite.
import { execFileSync } from 'node:child_process'
import { mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { writeFiles } from '../../test/support/writeFiles.js'
import { here } from '../build.js'
import { time } from '../timing.js'
import { libraries } from './libraries.js'

/** `sections` holds each file's items. A project that `isApp` also bundles React and mounts the page. */
export function writeProject(name, sections, isApp) {
  const { files, header, element, prepare, plugin = 'const own = []' } = libraries[name]
  const folder = here(`.tmp/literal/${name}/`)
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(join(folder, 'node_modules'), { recursive: true })
  symlinkSync(here('..'), join(folder, 'node_modules/propweave'))

  const names = sections.map((_, index) => `Section${index}`)
  const toFile = (items, index) => [
    `${names[index]}.jsx`,
    `${header(items)}\nexport function ${names[index]}() {\nreturn <>\n${items.map(element).join('\n')}\n</>\n}\n`,
  ]
  const build = isApp
    ? '{}'
    : "{ rolldownOptions: { input: 'Page.jsx', external: /^react/, preserveEntrySignatures: 'strict' } }"
  writeFiles(folder, {
    ...files,
    ...Object.fromEntries(sections.map(toFile)),
    'Page.jsx': `${names.map((section) => `import { ${section} } from './${section}.jsx'`).join('\n')}
      export const Page = () => <main>${names.map((section) => `<${section} />`).join('')}</main>`,
    'main.jsx': `import { createRoot } from 'react-dom/client'
      import { Page } from './Page.jsx'
      createRoot(document.body).render(<Page />)`,
    'index.html': '<!doctype html><script type="module" src="./main.jsx"></script>',
    'package.json': '{ "type": "module" }',
    'vite.config.js': `import react from '@vitejs/plugin-react'
      ${plugin}
      export default { plugins: [own, react()], resolve: { dedupe: ['react'] }, build: ${build} }`,
  })
  if (prepare) execFileSync('npx', ['--no', ...prepare], { cwd: folder })
  return folder
}

/** Runs `vite build` in a new process, and returns its milliseconds. */
export function buildProject(folder) {
  const command = [here('../node_modules/vite/bin/vite.js'), 'build', '--logLevel', 'error']
  return time(() =>
    execFileSync(process.execPath, command, { cwd: folder, stdio: ['ignore', 'ignore', 'inherit'] }),
  )
}

/** The text of a build's files that have this ending. */
export const outputOf = (folder, ending) =>
  readdirSync(join(folder, 'dist'), { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => readFileSync(join(folder, 'dist', name), 'utf8'))
    .join('')
