import { useEffect, useEffectEvent, useRef, useState } from 'react'
import { Box } from '../common/ui'
import { type Report, type Request, toReport } from '../preview/messages'

const SCRIPT = new URL('scripts/preview.js', location.href).href

/** The frame may load its one script, and nothing else from any host. */
const POLICY = `default-src 'none'; script-src ${SCRIPT} 'unsafe-eval'; style-src 'unsafe-inline'; img-src data:; form-action 'none'`

// This is no page of the site, since that could be opened with the site's origin, outside any sandbox.
const DOCUMENT = `<!doctype html><html lang="en"><title>Preview</title>
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<body><main id="root"></main><script src="${SCRIPT}"></script>`

interface FrameProps extends Request {
  isShown: boolean
  onLoad(): void
  onReport(report: Report): void
}

/** Runs one version of the code. With no `allow-same-origin`, that code has no way to the site or its storage. */
export function Frame({ files, preflight, mode, isShown, onLoad, onReport }: FrameProps) {
  const frame = useRef<HTMLIFrameElement>(null)
  const [isLoaded, setLoaded] = useState(false)

  const onMessage = useEffectEvent(({ source, data }: MessageEvent) => {
    if (source && source === frame.current?.contentWindow) onReport(toReport(data))
  })
  useEffect(() => {
    const listener = (event: MessageEvent) => onMessage(event)
    addEventListener('message', listener)
    return () => removeEventListener('message', listener)
  }, [])

  useEffect(() => {
    // A sandboxed frame has no origin to name.
    if (isLoaded) frame.current?.contentWindow?.postMessage({ files, preflight, mode } satisfies Request, '*')
  }, [isLoaded, files, preflight, mode])

  return (
    <Box
      as="iframe"
      ref={frame}
      title={isShown ? 'Preview' : 'The next preview'}
      sandbox="allow-scripts allow-forms"
      srcDoc={DOCUMENT}
      onLoad={() => {
        setLoaded(true)
        onLoad()
      }}
      pos="absolute"
      inset={0}
      boxSize="full"
      visibility={isShown ? 'visible' : 'hidden'}
    />
  )
}
