/* SUNDIALS CVODE (BDF) as a peer. Peaks are taken at the ends of steps only, which is the cheapest way. */
#include <cvode/cvode.h>
#include <nvector/nvector_serial.h>
#include <sunlinsol/sunlinsol_dense.h>
#include <sunmatrix/sunmatrix_dense.h>

#include "peer.h"

static void *cvode;
static N_Vector state, probe;
static long steps;

static int right_side(double t, N_Vector x, N_Vector dx, void *unused) {
  double ignored[PEAKS + LOCKS];
  evaluate(t, NV_DATA_S(x), task.p, NV_DATA_S(dx), ignored);
  return 0;
}

static void set_up(double tolerance) {
  SUNContext context;
  SUNContext_Create(0, &context);
  state = N_VMake_Serial(STATES, result.state, context);
  probe = N_VNew_Serial(STATES, context);
  cvode = CVodeCreate(CV_BDF, context);
  CVodeInit(cvode, right_side, 0, state);
  SUNMatrix jacobian = SUNDenseMatrix(STATES, STATES, context);
  CVodeSetLinearSolver(cvode, SUNLinSol_Dense(state, jacobian, context), jacobian);
  CVodeSStolerances(cvode, tolerance, tolerance);
  CVodeSetMaxErrTestFails(cvode, 50);
  CVodeSetMaxConvFails(cvode, 50);
}

static void start_run(void) {
  CVodeReInit(cvode, 0, state);
  steps = 0;
}

static int advance(double until) {
  CVodeSetStopTime(cvode, until);
  while (result.reached < until - 1e-12) {
    double before = result.reached;
    if (steps++ > MOST_STEPS || CVode(cvode, until, state, &result.reached, CV_ONE_STEP) < 0) return 0;
    watch(before, result.reached, result.state);
  }
  return 1;
}

static void interpolate(double t, double *x) {
  CVodeGetDky(cvode, t, 0, probe);
  memcpy(x, NV_DATA_S(probe), STATES * sizeof *x);
}
