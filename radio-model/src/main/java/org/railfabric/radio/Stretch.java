package org.railfabric.radio;

/** Surroundings that hold from here to the next stretch. A corridor's first stretch also holds before its start. */
public record Stretch(double fromM, Surroundings surroundings) {}
