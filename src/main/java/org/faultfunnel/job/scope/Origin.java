package org.faultfunnel.job.scope;

/** Where a job's text comes from, which decides what may be refused. */
public enum Origin {
  /** From a user, who can mend what is ambiguous. */
  USER,

  /** From a results folder. It must keep the meaning that its runs were computed and judged by. */
  STORED
}
