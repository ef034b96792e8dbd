// The floor again, with class strings as long as propweave's. It shows what their bytes alone cost.
import { combinations } from '../workloads.js'

const Box = ({ className, children }) => <div className={className}>{children}</div>

// A class is 17 characters, or about 30 with a condition.
function viewWith(plain, conditional) {
  const lengths = [...Array(plain).fill(17), ...Array(conditional).fill(30)]
  const classes = new Map(
    combinations.map(({ className }, item) => [
      className,
      lengths.map((length, nth) => `c${nth}-${item % 9}`.padEnd(length, 'x')).join(' '),
    ]),
  )
  return (item, key) => (
    <Box key={key} className={classes.get(item.className)}>
      x
    </Box>
  )
}

export const views = {
  basic: viewWith(6, 0),
  rich: viewWith(7, 3),
  recipe: viewWith(6, 0),
  unique: viewWith(7, 0),
}
