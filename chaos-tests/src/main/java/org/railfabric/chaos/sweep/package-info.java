/** Runs a scenario over a grid of settings and seeds, and estimates what each setting costs. */
package org.railfabric.chaos.sweep;
