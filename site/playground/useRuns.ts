import { useEffect, useState } from 'react'
import { componentSources } from '../common/componentSources'
import { exampleSource } from '../common/exampleSources'
import { EMPTY_REPORT, type Report } from '../preview/messages'
import type { State } from './state'
import { toCommonJs } from './toCommonJs'

const TYPING_PAUSE = 250
const PATIENCE = 6000
const NO_ANSWER = `The preview gave no answer in ${PATIENCE / 1000} seconds, and was stopped. Does the code have an endless loop?`

/** One version of the code, which gets a frame of its own. Nothing is left over from the version before. */
export interface Run {
  id: number
  files: Record<string, string>
  preflight: boolean
}

interface Runs {
  /** The last run that rendered. It stays in view while the code is broken. */
  shown?: Run
  /** The run that is starting, out of view. */
  next?: Run
  report: Report
  /** Why the newest code is not the one that is shown, or `''`. */
  failure: string
}

let lastId = 0

/** These cannot be edited, so they are translated once. */
let fixedFiles: Record<string, string> | undefined

function start(app: string, theme: string, preflight: boolean): Partial<Runs> {
  try {
    fixedFiles ??= Object.fromEntries(
      Object.entries({ 'ui.ts': exampleSource('ui.ts'), ...componentSources }).map(([name, source]) => [
        name,
        toCommonJs(name, source),
      ]),
    )
    const files = {
      'App.tsx': toCommonJs('App.tsx', app),
      'theme.ts': toCommonJs('theme.ts', theme),
      ...fixedFiles,
    }
    return { next: { id: ++lastId, files, preflight } }
  } catch (error) {
    return { next: undefined, failure: (error as Error).message.replace(/^\//, '') }
  }
}

/** Runs the code whenever the typing pauses. */
export function useRuns({ app, theme, preflight = false }: State) {
  const [runs, setRuns] = useState<Runs>({ report: EMPTY_REPORT, failure: '' })

  useEffect(() => {
    const timer = setTimeout(() => {
      const started = start(app, theme, preflight)
      setRuns((current) => ({ ...current, ...started }))
    }, TYPING_PAUSE)
    return () => clearTimeout(timer)
  }, [app, theme, preflight])

  // The first frame must download its script, which a slow connection makes long. Later ones have it in the cache.
  const [hasScript, setHasScript] = useState(false)

  useEffect(() => {
    if (!runs.next || !hasScript) return
    // Frames can share a process, which the browser ends only once all of them are gone.
    const timer = setTimeout(() => setRuns({ report: EMPTY_REPORT, failure: NO_ANSWER }), PATIENCE)
    return () => clearTimeout(timer)
  }, [runs.next, hasScript])

  const onReport = (run: Run, report: Report) =>
    setRuns((current) => {
      if (run === current.shown) return { ...current, report }
      if (run !== current.next) return current
      if (report.error) return { ...current, next: undefined, failure: report.error }
      return { shown: run, report, failure: '' }
    })

  return { ...runs, onReport, onLoad: () => setHasScript(true) }
}
