// The elements of /many, with no styles.
const Plain = ({ children }) => <div>{children}</div>

export default function ManyPlain() {
  return Array.from({ length: 500 }, (_, index) => <Plain key={String(index)}>{index}</Plain>)
}
