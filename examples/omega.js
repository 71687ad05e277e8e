// omega(N) by Theorem 3.4, one step at a time, on BigInt:   node examples/omega.js 100
const N = Number(process.argv[2]);
let n = 0;
while (N >= 2 ** n + 2) n++;
const m = N - n;

// G_n(x) G_n(1/x), as a map from exponent to coefficient.
let both = new Map([[0, 1n]]);
for (let i = 0; i < n; i++) {
  for (const sign of [1, -1]) {
    const next = new Map();
    for (const [e, c] of both) {
      for (const step of [0, 2 ** i + 1, 2 ** (i + 1) + 1]) {
        next.set(e + sign * step, (next.get(e + sign * step) ?? 0n) + c);
      }
    }
    both = next;
  }
}

// Entry (i, k) of B is the sum of x^e over the exponents listed for k - 2i.
const exponents = new Map([[-2, [-1]], [-1, [-1, 0]], [0, [0, 0, 0]], [1, [0, 1]], [2, [1]]]);
const states = [-2, -1, 0, 1, 2];

// With `left` steps to go, only the exponents -left..left can still reach the constant term.
const window = (left, at) => Array.from({ length: 2 * left + 1 }, (_, place) => at(place - left));
let psi = states.map((i) => window(m, (e) => both.get(e - i * 2 ** n) ?? 0n));
for (let left = m - 1; left >= 0; left--) {
  const old = psi;
  psi = states.map((i) => {
    const terms = states.flatMap((k) => (exponents.get(k - 2 * i) ?? []).map((shift) => [old[k + 2], shift]));
    return window(left, (e) => terms.reduce((sum, [state, shift]) => sum + state[e - shift + left + 1], 0n));
  });
}
console.log(psi[2][0].toString());
