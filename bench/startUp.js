// Loads a library from its text, so that parsing it, running it and making its system can be timed.
import * as react from 'react'
import * as jsxRuntime from 'react/jsx-runtime'
import * as reactDom from 'react-dom'
import * as appStyles from './appStyles.js'
import { createDrivers } from './drivers.jsx'
import * as themes from './themes.js'
import * as workloads from './workloads.js'

/** What a page has before the clock starts: React, and the workloads' data. */
const SHARED = {
  react,
  'react/jsx-runtime': jsxRuntime,
  'react-dom': reactDom,
  '../appStyles.js': appStyles,
  '../themes.js': themes,
  '../workloads.js': workloads,
}

/** The drivers of the library in `source`, each of whose first results also has the time that it took to start. */
export function startUp(source, requireOther) {
  const module = { exports: {} }
  const start = performance.now()
  new Function('module', 'exports', 'require', source)(
    module,
    module.exports,
    (name) => SHARED[name] ?? requireOther(name),
  )
  return { ...createDrivers(module.exports), startTime: performance.now() - start }
}
