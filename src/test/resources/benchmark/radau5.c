/* Hairer's RADAU5 as a peer, from the library of R's deSolve. Its steps are long, so each is looked at several times. */
#include "peer.h"

enum { LOOKS = 4, WORK = 4 * STATES * STATES + 12 * STATES + 40, INTEGERS = 3 * STATES + 40 };

void radau5_(), contr5_();

/* The library reports through R, which is not running. The status tells the same. */
void Rprintf() {}
void Rf_warning() {}
void dblepr_() {}
void intpr_() {}

static double tolerance_given, step, *polynomial;
static int states = STATES, *polynomial_size;

static void right_side(int *n, double *t, double *x, double *dx, double *unused, int *unused_too) {
  double ignored[PEAKS + LOCKS];
  evaluate(*t, x, task.p, dx, ignored);
}

static void interpolate(double t, double *x) { contr5_(&states, &t, polynomial, polynomial_size, x); }

static void after_step(int *number, double *before, double *t, double *x, double *dense, int *size) {
  if (*number == 1) return;
  polynomial = dense, polynomial_size = size;
  double spacing = (*t - *before) / LOOKS, between[STATES];
  for (int look = 1; look < LOOKS; look++) {
    interpolate(*before + look * spacing, between);
    watch(*before + (look - 1) * spacing, *before + look * spacing, between);
  }
  watch(*t - spacing, *t, x);
}

static void set_up(double tolerance) { tolerance_given = tolerance; }

static void start_run(void) { step = 1e-6; }

static int advance(double until) {
  static double work[WORK];
  static int integers[INTEGERS];
  /* The first 20 of each are options, and 0 is their default. RADAU5 overwrites its tolerances. */
  memset(work, 0, 20 * sizeof *work);
  memset(integers, 0, 20 * sizeof *integers);
  integers[1] = MOST_STEPS;
  step = fmax(step, 1e-6);
  double relative = tolerance_given, absolute = tolerance_given, unused[4] = {0};
  int no = 0, yes = 1, work_size = WORK, integer_size = INTEGERS, unused_too[4] = {0}, status;
  radau5_(&states, right_side, &result.reached, result.state, &until, &step, &relative, &absolute, &no, NULL, &no,
          &states, &states, NULL, &no, &states, &states, after_step, &yes, work, &work_size, integers, &integer_size,
          unused, unused_too, &status);
  /* It calls a last step of a rounding error too short. */
  return status > 0 || result.reached > until - 1e-9;
}
