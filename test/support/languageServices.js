// Asks an editor's questions of each compiler. A place in a file is given as the text just before it.
import { spawn } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'

function offsetAfter(text, before) {
  if (!text.includes(before)) throw new Error(`The file has no ${before}`)
  return text.indexOf(before) + before.length
}

/** TypeScript 5, as installed in `project`, through its API. */
export function classicService(project, name) {
  const ts = createRequire(join(project, 'package.json'))('typescript')
  const file = join(project, name)
  let version = 1
  let text = readFileSync(file, 'utf8')
  const { options } = ts.getParsedCommandLineOfConfigFile(join(project, 'tsconfig.json'), {}, ts.sys)
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => options,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [file],
    getScriptVersion: (path) => `${path === file ? version : 1}`,
    getScriptSnapshot: (path) =>
      ts.ScriptSnapshot.fromString(path === file ? text : (ts.sys.readFile(path) ?? '')),
  })
  return {
    edit(change) {
      text = change(text)
      version++
    },
    completions: async (before) =>
      service.getCompletionsAtPosition(file, offsetAfter(text, before))?.entries.map((entry) => entry.name) ??
      [],
    async hover(before) {
      const { displayParts, documentation } = service.getQuickInfoAtPosition(file, offsetAfter(text, before))
      return [displayParts, documentation].map(ts.displayPartsToString).join('\n')
    },
    close: () => service.dispose(),
  }
}

/** TypeScript 7, through its language server. */
export async function nativeService(tsc, project, name) {
  const server = spawn(process.execPath, [tsc, '--lsp', '--stdio'], {
    cwd: project,
    stdio: ['pipe', 'pipe', 'ignore'],
  })
  const waiting = new Map()
  const send = (message) => {
    const body = JSON.stringify({ jsonrpc: '2.0', ...message })
    server.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`)
  }
  const ask = (method, params) =>
    new Promise((resolve) => {
      send({ id: waiting.size, method, params })
      waiting.set(waiting.size, resolve)
    })

  let received = Buffer.alloc(0)
  server.stdout.on('data', (chunk) => {
    received = Buffer.concat([received, chunk])
    for (;;) {
      const header = /^Content-Length: (\d+)\r\n\r\n/.exec(received.toString('latin1', 0, 40))
      const end = header && header[0].length + Number(header[1])
      if (!header || received.length < end) return
      const { id, method, result } = JSON.parse(received.toString('utf8', header[0].length, end))
      received = received.subarray(end)
      if (!method) waiting.get(id)(result)
      else if (id !== undefined) send({ id, result: null })
    }
  })

  const uri = pathToFileURL(join(project, name)).href
  let version = 1
  let text = readFileSync(join(project, name), 'utf8')
  await ask('initialize', { processId: null, rootUri: pathToFileURL(project).href, capabilities: {} })
  send({ method: 'initialized', params: {} })
  send({
    method: 'textDocument/didOpen',
    params: { textDocument: { uri, languageId: 'typescriptreact', version, text } },
  })
  const at = (before) => {
    const lines = text.slice(0, offsetAfter(text, before)).split('\n')
    return { textDocument: { uri }, position: { line: lines.length - 1, character: lines.at(-1).length } }
  }
  return {
    edit(change) {
      text = change(text)
      const params = { textDocument: { uri, version: ++version }, contentChanges: [{ text }] }
      send({ method: 'textDocument/didChange', params })
    },
    // An optional member's label ends in a question mark.
    completions: async (before) =>
      (await ask('textDocument/completion', at(before)))?.items.map(({ label }) =>
        label.replace(/\?$/, ''),
      ) ?? [],
    hover: async (before) => (await ask('textDocument/hover', at(before))).contents.value,
    close() {
      send({ method: 'exit' })
      server.stdin.end()
    },
  }
}
