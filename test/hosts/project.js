import { join } from 'node:path'
import { npmInstall, pack } from '../support/install.js'
import { writeFiles } from '../support/writeFiles.js'

/** Makes a project in `folder` that has the packed package, React and `packages`. */
export function createProject(folder, manifest, packages = []) {
  const project = join(folder, 'project')
  writeFiles(project, { 'package.json': JSON.stringify({ private: true, ...manifest }) })
  npmInstall(project, pack(folder), 'react@19', 'react-dom@19', ...packages)
  return project
}
