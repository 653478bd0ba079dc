/* The benchmark's peer: SUNDIALS CVODE (BDF) on the loop that PlainLoop writes into loop.h.
   Usage: cvode TOLERANCE < tasks > results, both as raw doubles. The last result is the CPU time. */
#include <cvode/cvode.h>
#include <math.h>
#include <nvector/nvector_serial.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sunlinsol/sunlinsol_dense.h>
#include <sunmatrix/sunmatrix_dense.h>
#include <time.h>

#include "loop.h" /* STATES, FUNNELS, PEAKS, LOCKS, VALUES and evaluate() */

enum { MOST_STOPS = 4096, MOST_STEPS = 2000000 };

static struct { double p[VALUES + 2 * LOCKS], start[STATES], lock_times[LOCKS], stop_count; } task;
static struct { double peaks[PEAKS], violation, reached, state[STATES]; } result;
static double stops[MOST_STOPS], seen[PEAKS + LOCKS];
static void *cvode;
static N_Vector state, probe;

static int right_side(double t, N_Vector x, N_Vector dx, void *unused) {
  double ignored[PEAKS + LOCKS];
  evaluate(t, NV_DATA_S(x), task.p, NV_DATA_S(dx), ignored);
  return 0;
}

/* Fills seen. */
static int is_outside(double t, N_Vector x) {
  double dx[STATES], worst = 0;
  evaluate(t, NV_DATA_S(x), task.p, dx, seen);
  for (int i = 0; i < FUNNELS; i++) worst = seen[i] > worst ? seen[i] : worst;
  return worst >= 1;
}

static double crossing(double inside, double outside) {
  while (outside - inside > 1e-6) {
    double middle = (inside + outside) / 2;
    CVodeGetDky(cvode, middle, 0, probe);
    if (is_outside(middle, probe)) outside = middle; else inside = middle;
  }
  return outside;
}

/* Peaks are taken at the ends of steps only, which is the cheapest way and meets the contract. */
static void watch(double before) {
  if (isnan(result.violation) & is_outside(result.reached, state)) {
    result.violation = crossing(before, result.reached);
    is_outside(result.reached, state);
  }
  for (int i = 0; i < PEAKS; i++)
    if (fabs(seen[i]) > result.peaks[i]) result.peaks[i] = fabs(seen[i]);
}

static void simulate(void) {
  memset(&result, 0, sizeof result);
  result.violation = NAN;
  memcpy(NV_DATA_S(state), task.start, sizeof task.start);
  CVodeReInit(cvode, 0, state);
  watch(0);
  long steps = 0;
  for (int stop = 0; stop < task.stop_count; stop++) {
    if (stop > 0) CVodeSetStopTime(cvode, stops[stop]);
    while (result.reached < stops[stop] - 1e-12) {
      double before = result.reached;
      if (steps++ > MOST_STEPS || CVode(cvode, stops[stop], state, &result.reached, CV_ONE_STEP) < 0) return;
      watch(before);
    }
    for (int i = 0; i < LOCKS; i++) {
      double *lock = task.p + VALUES + 2 * i;
      if (lock[0] == 0 && task.lock_times[i] <= stops[stop]) lock[0] = 1, lock[1] = seen[PEAKS + i];
    }
  }
}

int main(int count, char **arguments) {
  SUNContext context;
  SUNContext_Create(0, &context);
  state = N_VNew_Serial(STATES, context);
  probe = N_VClone(state);
  N_VConst(0, state);
  cvode = CVodeCreate(CV_BDF, context);
  CVodeInit(cvode, right_side, 0, state);
  SUNMatrix jacobian = SUNDenseMatrix(STATES, STATES, context);
  CVodeSetLinearSolver(cvode, SUNLinSol_Dense(state, jacobian, context), jacobian);
  CVodeSStolerances(cvode, atof(arguments[1]), atof(arguments[1]));
  CVodeSetMaxErrTestFails(cvode, 50);
  CVodeSetMaxConvFails(cvode, 50);
  double seconds = 0;
  while (fread(&task, sizeof task, 1, stdin) == 1) {
    if (task.stop_count > MOST_STOPS || fread(stops, sizeof *stops, task.stop_count, stdin) == 0) return 1;
    clock_t start = clock();
    simulate();
    seconds += (double) (clock() - start) / CLOCKS_PER_SEC;
    memcpy(result.state, NV_DATA_S(state), sizeof result.state);
    fwrite(&result, sizeof result, 1, stdout);
  }
  return fwrite(&seconds, sizeof seconds, 1, stdout) != 1;
}
