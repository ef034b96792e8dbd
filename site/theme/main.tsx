import { startIsland } from '../common/startIsland'
import { Brand } from './Brand'

startIsland(document.getElementById('brand'), <Brand />)
