import { Search } from '../search/Search'
import { ModeSelect } from './ModeSelect'

/** The part of the header that needs a script. */
export const Controls = () => (
  <>
    <Search />
    <ModeSelect />
  </>
)
