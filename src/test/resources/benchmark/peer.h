/* What the benchmark's peers share: the tasks, the search for peaks and the timing, for the loop that PlainLoop
   writes into loop.h. Usage: PEER TOLERANCE < tasks > results, both as raw doubles. The last result is the CPU time. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "loop.h" /* STATES, FUNNELS, PEAKS, LOCKS, VALUES and evaluate() */

enum { MOST_STOPS = 4096, MOST_STEPS = 2000000 };

static struct { double p[VALUES + 2 * LOCKS], start[STATES], lock_times[LOCKS], stop_count; } task;
static struct { double peaks[PEAKS], violation, reached, state[STATES]; } result;
static double stops[MOST_STOPS], seen[PEAKS + LOCKS];

/* Each peer defines these. advance() moves result.state and result.reached to a time, and returns 0 if it gives up. */
static void set_up(double tolerance);
static void start_run(void);
static int advance(double until);
static void interpolate(double t, double *x);

/* Fills seen. */
static int is_outside(double t, const double *x) {
  double dx[STATES], worst = 0;
  evaluate(t, x, task.p, dx, seen);
  for (int i = 0; i < FUNNELS; i++) worst = seen[i] > worst ? seen[i] : worst;
  return worst >= 1;
}

static double crossing(double inside, double outside) {
  while (outside - inside > 1e-6) {
    double middle = (inside + outside) / 2, x[STATES];
    interpolate(middle, x);
    if (is_outside(middle, x)) outside = middle; else inside = middle;
  }
  return outside;
}

/* Takes in the state at t. The last look was at the time before. */
static void watch(double before, double t, const double *x) {
  if (isnan(result.violation) & is_outside(t, x)) {
    result.violation = crossing(before, t);
    is_outside(t, x);
  }
  for (int i = 0; i < PEAKS; i++)
    if (fabs(seen[i]) > result.peaks[i]) result.peaks[i] = fabs(seen[i]);
}

static void simulate(void) {
  memset(&result, 0, sizeof result);
  result.violation = NAN;
  memcpy(result.state, task.start, sizeof task.start);
  start_run();
  watch(0, 0, result.state);
  for (int stop = 0; stop < task.stop_count; stop++) {
    if (result.reached < stops[stop] - 1e-12 && !advance(stops[stop])) return;
    for (int i = 0; i < LOCKS; i++) {
      double *lock = task.p + VALUES + 2 * i;
      if (lock[0] == 0 && task.lock_times[i] <= stops[stop]) lock[0] = 1, lock[1] = seen[PEAKS + i];
    }
  }
}

int main(int count, char **arguments) {
  set_up(atof(arguments[1]));
  double seconds = 0;
  while (fread(&task, sizeof task, 1, stdin) == 1) {
    if (task.stop_count > MOST_STOPS || fread(stops, sizeof *stops, task.stop_count, stdin) == 0) return 1;
    clock_t start = clock();
    simulate();
    seconds += (double) (clock() - start) / CLOCKS_PER_SEC;
    fwrite(&result, sizeof result, 1, stdout);
  }
  return fwrite(&seconds, sizeof seconds, 1, stdout) != 1;
}
