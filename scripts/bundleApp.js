import { build } from 'esbuild'

/** Bundles and minifies `source` as an app would, with React left out. `files` pairs each file with its bytes. */
export async function bundleApp(source, mode) {
  const { outputFiles, metafile } = await build({
    stdin: { contents: source, resolveDir: process.cwd() },
    bundle: true,
    minify: true,
    format: 'esm',
    external: ['react'],
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    metafile: true,
    write: false,
  })
  const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs)
  return {
    text: outputFiles[0].text,
    files: inputs.map(([file, { bytesInOutput }]) => [file, bytesInOutput]).filter(([, bytes]) => bytes),
  }
}
