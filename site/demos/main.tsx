import { examples } from 'guide:examples'
import { startIsland } from '../common/startIsland'

for (const [name, Example] of Object.entries(examples))
  startIsland(document.querySelector(`[data-demo="${name}"]`), <Example />)
