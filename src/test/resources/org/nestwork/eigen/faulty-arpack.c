/* The system's ARPACK with one fault, chosen by a macro. It spares problems as small as the self-test. */
#include <dlfcn.h>

#define SOLVE_PARAMETERS const char *bmat, int n, const char *which, int nev, double tol, double *resid, int ncv, \
    double *v, int ldv, int *iparam, int *ipntr, double *workd, double *workl, int lworkl, int *info
#define SOLVE_ARGUMENTS bmat, n, which, nev, tol, resid, ncv, v, ldv, iparam, ipntr, workd, workl, lworkl, info

enum { SPARED_SIZE = 6, DONE = 99, CONVERGED_COUNT = 4 };

static void *real(const char *symbol) {
    return dlsym(dlopen("libarpack.so.2", RTLD_NOW), symbol);
}

void dsaupd_c(int *ido, SOLVE_PARAMETERS) {
    ((__typeof__(&dsaupd_c)) real("dsaupd_c"))(ido, SOLVE_ARGUMENTS);
    if (n <= SPARED_SIZE || *ido != DONE) return;
#if defined(STALLS)
    *info = 1;
    iparam[CONVERGED_COUNT] = 0;
#elif defined(BREAKS_DOWN)
    *info = -9999;
#endif
}

#ifndef LACKS_SYMBOL
void dseupd_c(int rvec, const char *howmny, int *select, double *d, double *z, int ldz, double sigma,
              SOLVE_PARAMETERS) {
    ((__typeof__(&dseupd_c)) real("dseupd_c"))(rvec, howmny, select, d, z, ldz, sigma, SOLVE_ARGUMENTS);
    if (n <= SPARED_SIZE) return;
    for (int pair = 0; pair < nev; pair++) {
#if defined(CLAIMS_CONVERGENCE)
        z[pair * ldz] += 0.2;
#elif defined(RETURNS_NAN)
        z[pair * ldz] = __builtin_nan("");
#endif
    }
}
#endif
