/* The native routines that Nestwork calls. symbols.txt picks them out of these headers. */
#include <arpack/arpack.h>
#include <cblas.h>
#include <lapacke.h>
