// Writes the files that are derived from the CSS specifications and the source. With --check, fails if one is stale.
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { apiReferenceText } from './generate/apiReference.js'
import { attributeNamesSource } from './generate/attributeNames.js'
import { colorNamesSource } from './generate/colorNames.js'
import { descriptionsSource } from './generate/descriptions.js'
import { keywordsSource } from './generate/keywords.js'
import { paletteSource } from './generate/palette.js'
import { presetNamesSource } from './generate/presets.js'
import { propsReferenceText } from './generate/propsReference.js'
import { propTypesSource } from './generate/propTypes.js'
import { scalesSource, tableSource, typesSource } from './generate/table.js'
import { elementsSource, tagsSource } from './generate/tags.js'
import { tokenGrammarSource } from './generate/tokenGrammar.js'

const files = {
  'src/props/generated/attributeNames.generated.ts': attributeNamesSource,
  'src/props/generated/descriptions.generated.ts': descriptionsSource,
  'src/props/generated/elements.generated.ts': elementsSource,
  'src/props/generated/keywords.generated.ts': keywordsSource,
  'src/props/generated/presetNames.generated.ts': presetNamesSource,
  'src/props/generated/props.generated.ts': propTypesSource,
  'src/react/box/tags.generated.ts': tagsSource,
  'src/props/generated/table.generated.ts': tableSource,
  'src/props/generated/scales.generated.ts': typesSource,
  'theme/designTokens/colorNames.generated.ts': colorNamesSource,
  'theme/designTokens/grammar/tokenGrammar.generated.ts': tokenGrammarSource,
  'theme/scaleNames.generated.ts': scalesSource,
  'theme/standard/palette.generated.ts': paletteSource,
  'docs/reference/api.md': apiReferenceText,
  'docs/reference/props.md': propsReferenceText,
}

for (const [path, source] of Object.entries(files)) {
  if (!process.argv.includes('--check')) writeFileSync(path, source)
  else if (!existsSync(path) || readFileSync(path, 'utf8') !== source) {
    console.error(`${path} is stale. Run: npm run generate`)
    process.exitCode = 1
  }
}
