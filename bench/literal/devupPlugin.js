// The least plugin around Devup UI's own compiler. Its published Vite plugin could not be installed.
import { codeExtract, getCss } from '@devup-ui/wasm'

export const devupPlugin = {
  name: 'devup',
  enforce: 'pre',
  transform: {
    filter: { id: /\.jsx$/ },
    handler: (code, id) => codeExtract(id, code, '@devup-ui/react', 'df', true, false, false, {}).code,
  },
  resolveId: { filter: { id: /^df\// }, handler: () => '\0devup' },
  load: { filter: { id: /^\0devup$/ }, handler: () => '' },
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: 'devup.css', source: getCss(null, false) })
  },
}
