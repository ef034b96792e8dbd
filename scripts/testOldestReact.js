// Runs the tests that involve React against the oldest React that we support, in a copy of the checkout.
import { execSync } from 'node:child_process'
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'

const OLDEST = '19.0.0'
const COPIED = ['dist', 'test', 'docs', 'scripts', 'vitest.config.js']
const TESTS = [
  'test/react/',
  ...['delivery', 'hydration', 'lateClass', 'mode', 'overrides', 'parts', 'sheets'].map(
    (name) => `test/browser/${name}`,
  ),
]

const copy = resolve('.tmp/oldest-react')
const run = (command) => execSync(command, { cwd: copy, stdio: 'inherit' })

mkdirSync(copy, { recursive: true })
for (const name of COPIED) {
  rmSync(join(copy, name), { recursive: true, force: true })
  cpSync(name, join(copy, name), { recursive: true })
}

// Only React and the packages that import it are installed here. Node finds the rest in the checkout above.
const { name, type, exports } = JSON.parse(readFileSync('package.json', 'utf8'))
const { devDependencies } = JSON.parse(readFileSync('tools/package.json', 'utf8'))
const dependencies = {
  '@testing-library/react': devDependencies['@testing-library/react'],
  'react-router': devDependencies['react-router'],
  'react-test-renderer': OLDEST,
  react: OLDEST,
  'react-dom': OLDEST,
}
writeFileSync(join(copy, 'package.json'), JSON.stringify({ name, type, exports, dependencies }))
run('npm install --no-audit --no-fund --prefer-offline')
run(`node -e "process.exitCode = require('react').version === '${OLDEST}' ? 0 : 1"`)
run(`node ../../node_modules/vitest/vitest.mjs run ${TESTS.join(' ')}`)
