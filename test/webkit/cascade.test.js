import { onTestFinished, test } from 'vitest'
import {
  expectExactCascade,
  expectOrderlessReach,
  expectQuietPresets,
  expectTrueTable,
  expectWorkingStandIns,
  serveCascadePage,
} from '../support/cascade.js'
import { openWebKit } from '../support/webkit.js'

const total = Number(process.env.CASCADE_STYLES ?? 1500)

test(`${total} random styles compute as their plain CSS does in WebKit, and the table matches it`, {
  timeout: total * 300,
}, async () => {
  const page = await openWebKit(await serveCascadePage())
  onTestFinished(page.close)
  await expectExactCascade(page, page.resize, total)
  await expectOrderlessReach(page)
  await expectWorkingStandIns(page)
  await expectQuietPresets(page)
  // docs/reference/limits.md lists these: WebKit keeps them apart where the specifications make them one.
  await expectTrueTable(page, /-webkit-(background|box-shadow|mask)| by text-decoration$/)
})
