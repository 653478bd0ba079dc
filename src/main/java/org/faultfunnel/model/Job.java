package org.faultfunnel.model;

import java.io.Serializable;

/** A validated job: the loop to simulate, and how to sample it. */
public record Job(String name, Loop loop, Sampling sampling) implements Serializable {}
