function primes(limit) {
  const crossed = [];
  for (let n = 0; n < limit; n++) crossed.push(false);
  const found = [];
  for (let n = 2; n < limit; n++) {
    if (crossed[n]) continue;
    found.push(n);
    for (let multiple = n + n; multiple < limit; multiple += n) crossed[multiple] = true;
  }
  return found;
}

function bestPath(size) {
  const table = [];
  for (let row = 0; row < size; row++) {
    const cells = [];
    for (let column = 0; column < size; column++) cells.push((row * 31 + column * 17) % 10);
    table.push(cells);
  }
  for (let row = 1; row < size; row++) {
    for (let column = 1; column < size; column++) {
      table[row][column] += Math.max(table[row - 1][column], table[row][column - 1]);
    }
  }
  return table[size - 1][size - 1];
}

export function run() {
  const digits = primes(1000000)
    .filter((n) => n % 4 === 1)
    .map((n) => n % 1000);
  digits.sort((a, b) => a - b);
  return digits.reduce((sum, n) => sum + n, 0) + bestPath(1000);
}
