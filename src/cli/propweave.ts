#!/usr/bin/env node
import { runTokens, USAGE } from './tokensCommand.js'

/** A token's name could otherwise move the cursor, or start a line of its own. */
const withoutControls = (text: string) =>
  text.replace(/\p{Cc}/gu, (char) => `\\x${char.charCodeAt(0).toString(16).padStart(2, '0')}`)

const [command, ...args] = process.argv.slice(2)
if ([command, ...args].some((arg) => arg === '--help' || arg === '-h')) console.log(USAGE)
else if (command !== 'tokens') {
  console.error(USAGE)
  process.exitCode = 1
} else {
  try {
    runTokens(args, (line) => console.log(withoutControls(line)))
  } catch (error) {
    console.error(`propweave: ${withoutControls((error as Error).message.replace(/^propweave: /, ''))}`)
    process.exitCode = 1
  }
}
