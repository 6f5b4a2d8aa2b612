/* Times CHOLMOD with METIS on the stiffness pattern of a tower: cholmod BAYS_X BAYS_Y STOREYS.
   Prints the seconds of ordering, the seconds of factorisation, and the entries of the factor. */
#include <stdio.h>
#include <stdlib.h>
#include <suitesparse/cholmod.h>
#include <time.h>

static double now(void) {
  struct timespec t;
  clock_gettime(CLOCK_MONOTONIC, &t);
  return t.tv_sec + t.tv_nsec / 1e9;
}

/* A full block between two joints. The diagonal dominates, so the matrix is positive definite. */
static void block(cholmod_triplet *t, int a, int b) {
  for (int r = 0; r < 6; r++) {
    for (int c = 0; c < (a == b ? r + 1 : 6); c++) {
      ((int *)t->i)[t->nnz] = 6 * a + r;
      ((int *)t->j)[t->nnz] = 6 * b + c;
      ((double *)t->x)[t->nnz++] = a == b && r == c ? 42 : -1;
    }
  }
}

int main(int count, char **arguments) {
  if (count != 4) return 2;
  int x = atoi(arguments[1]) + 1, y = atoi(arguments[2]) + 1, joints = x * y * atoi(arguments[3]);
  cholmod_common common;
  cholmod_start(&common);
  common.nmethods = 1;
  common.method[0].ordering = CHOLMOD_METIS;
  common.supernodal = CHOLMOD_SUPERNODAL;
  cholmod_triplet *t = cholmod_allocate_triplet(6 * joints, 6 * joints, 129L * joints, -1, CHOLMOD_REAL, &common);
  for (int joint = 0; joint < joints; joint++) {
    block(t, joint, joint);
    if (joint % x > 0) block(t, joint, joint - 1);
    if (joint / x % y > 0) block(t, joint, joint - x);
    if (joint >= x * y) block(t, joint, joint - x * y);
  }
  cholmod_sparse *matrix = cholmod_triplet_to_sparse(t, 0, &common);
  double start = now();
  cholmod_factor *factor = cholmod_analyze(matrix, &common);
  double ordered = now();
  cholmod_factorize(matrix, factor, &common);
  printf("%f %f %.0f\n", ordered - start, now() - ordered, common.lnz);
  return common.status != CHOLMOD_OK;
}
