export { default } from '../../about/page.jsx'
export const dynamic = 'force-dynamic'
