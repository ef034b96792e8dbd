import { createRoot } from 'react-dom/client'
import { Playground } from './Playground'

createRoot(document.getElementById('content') as HTMLElement).render(<Playground />)
