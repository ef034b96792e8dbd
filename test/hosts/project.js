import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { npmInstall, pack } from '../support/install.js'

/** Writes files, given by path, into a project. */
export function writeFiles(project, files) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(project, path)), { recursive: true })
    writeFileSync(join(project, path), text)
  }
}

/** Makes a project in `folder` that has the packed package, React and `packages`. */
export function createProject(folder, manifest, packages = []) {
  const project = join(folder, 'project')
  writeFiles(project, { 'package.json': JSON.stringify({ private: true, ...manifest }) })
  npmInstall(project, pack(folder), 'react@19', 'react-dom@19', ...packages)
  return project
}
