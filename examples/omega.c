/* omega(N) by the sweep of docs/method.md, one column at a time, for N up to 100000.
 *   cc -O2 examples/omega.c -lgmp -o omega-c && ./omega-c 10000
 */
#include <stdio.h>
#include <stdlib.h>
#include <gmp.h>

enum { C0, C1, C2, P0, P1, P2, S3, S4, F1, F2, F3, N0, N1, N2, W3, W4, E1, E2, E3, COUNT };
static mpz_t v[COUNT], mirror[20][3], sum, scratch;
static long *both, degree, y;

/* The coefficient of x^e in G_n(x) G_n(1/x). */
static long A(long e) { return labs(e) > degree ? 0 : both[degree + e]; }

/* out = (w[0] v[0] + w[1] v[1] + ...) / divisor */
static void combine(mpz_t out, long divisor, const long w[COUNT]) {
    mpz_set_ui(scratch, 0);
    for (int k = 0; k < COUNT; k++)
        (w[k] < 0 ? mpz_submul_ui : mpz_addmul_ui)(scratch, v[k], labs(w[k]));
    mpz_divexact_ui(out, scratch, labs(divisor));
    if (divisor < 0) mpz_neg(out, out);
}
#define SET(out, divisor, ...) combine(out, divisor, (long[COUNT]){__VA_ARGS__})

static void add_to_sum(const long w[COUNT]) {
    combine(scratch, 1, w);
    mpz_add(sum, sum, scratch);
}

static void weigh_g(long j) {
    long smooth = A(j - 1) + 2 * A(j) + A(j + 1), a = A(j - y - 2), b = A(j - y - 1), c = A(j - y);
    add_to_sum((long[COUNT]){A(j), 2 * (b + c) - smooth, smooth - 2 * (a + 2 * b + c)});
}

static void weigh_f(long j) {
    long a = A(j - 2 * y - 2), b = A(j - 2 * y - 1), c = A(j - 2 * y);
    add_to_sum((long[COUNT]){[F1] = 2 * b, 2 * (b - a + 2 * c), -4 * (a + 2 * b + c)});
}

static void next_g(long m, long j) {
    SET(v[N0], 5*j*(j - m - 1), 38*j*j - 66*j*m - 33*j + 18*m*m + 18*m,
        -126*j*j + 273*j*m + 84*j - 97*m*m - 90*m + 7, 72*j*j - 310*j*m + 8*j + 143*m*m + 108*m - 35,
        -5*j*(j + m + 1), 6*(16*j*m + 5*j - 6*m*m - 6*m), -2*(116*j*m - 7*j - 61*m*m - 54*m + 7),
        6*(23*j*m - 12*j - 13*m*m - 6*m + 7), -2*(m - 1)*(12*j - 7*m - 7));
    SET(v[N1], 5*j, 12*j - 7*m, 38*m - 34*j - 3, 18*j - 57*m + 15, 0, 14*m - 5*j, 6 - 48*m, 32*m - 18, 6 - 6*m);
    SET(v[N2], 5*j, 3*j - 3*m, 17*m - 6*j - 2, 2*j - 28*m + 10, 0, 6*m, 4 - 5*j - 22*m, 18*m - 12, 4 - 4*m);
    SET(v[W3], 1, 1, -5, 6, 0, -1, 3, [N1] = -1, [N2] = 3);
    SET(v[W4], 1, 0, 1, -5, 0, 0, -1, [N2] = -1, [W3] = 3);
    mpz_sub(v[S3], v[W3], v[S3]);
    mpz_sub(v[S4], v[W4], v[S4]);
}

int main(int argc, char **argv) {
    char *end = "?";
    long N = argc == 2 && *argv[1] ? strtol(argv[1], &end, 10) : -1, n = 0;
    if (*end || N < 0 || N > 100000) return fputs("usage: omega-c N, for N from 0 to 100000\n", stderr), 2;
    while (N >= (1L << n) + 2) n++;
    long m = N - n;
    y = 1L << n, degree = 2 * y - 2 + n;
    if (!(both = calloc(2 * degree + 1, sizeof *both))) return fputs("out of memory\n", stderr), 1;
    both[degree] = 1;
    for (long p = 1; p < y; p *= 2) {
        for (long e = degree; e >= -degree; e--) both[degree + e] += A(e - p - 1) + A(e - 2 * p - 1);
        for (long e = -degree; e <= degree; e++) both[degree + e] += A(e + p + 1) + A(e + 2 * p + 1);
    }

    mpz_inits(sum, scratch, NULL);
    for (int k = 0; k < COUNT; k++) mpz_init_set_ui(v[k], k == C0);
    for (int k = 0; k < 60; k++) mpz_init(mirror[k / 3][k % 3]);
    for (long j = m; j >= -n; j--) {
        weigh_f(j);
        if (j >= 0) weigh_g(j);
        if (j > 0) weigh_g(-j), next_g(m, j);
        for (int r = 0; r < 3; r++) { /* column -j of g equals column j */
            if (0 < j && j <= n + 1) mpz_set(mirror[j][r], v[C0 + r]);
            if (j <= 0) mpz_set(v[N0 + r], mirror[1 - j][r]);
        }
        SET(v[E2], 1, [C1] = -1, [F1] = 1);
        SET(v[E3], 1, [C2] = -1, [F2] = 1);
        SET(v[E1], 2, [C1] = -1, [C2] = 3, [F3] = -1, [N0] = 1, [N1] = -3, [N2] = 1, [E2] = 4, [E3] = 1);
        for (int r = 0; r < 3; r++)
            mpz_swap(v[P0 + r], v[C0 + r]), mpz_swap(v[C0 + r], v[N0 + r]), mpz_swap(v[F1 + r], v[E1 + r]);
    }
    gmp_printf("%Zd\n", sum);
    return 0;
}
