\\ omega(N) by Theorem 3.4 and PARI's own matrix powers. Reads N from stdin:
\\   echo 100 | gp -q -f -s 1G examples/omega.gp
\\ (PARI already has a function named omega.)

stern_omega(N) =
{
  my(n = 0, m, G, both, B, row);
  while (N >= 2^n + 2, n++);
  m = N - n;
  G = Pol(prod(i = 0, n - 1, 1 + x^(2^i + 1) + x^(2^(i + 1) + 1)));
  both = G * polrecip(G);
  \\ x times the paper's B, so that no power is negative
  B = [x^2, 0, 0, 0, 0; 3*x, x^2 + x, x^2, 0, 0; 1, 1 + x, 3*x, x^2 + x, x^2; 0, 0, 1, 1 + x, 3*x; 0, 0, 0, 0, 1];
  row = (B^m)[3, ];
  sum(i = 1, 5, my(centre = m + poldegree(G) - (i - 3) * 2^n);
    sum(e = 0, 2 * m, polcoef(row[i], e, x) * polcoef(both, centre - e, x)));
}

print(stern_omega(readvec("/dev/stdin")[1]));
quit
