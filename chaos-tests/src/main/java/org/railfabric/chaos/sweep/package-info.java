/** Runs a scenario over a grid of settings and seeds, and estimates what each setting costs. Internal. */
package org.railfabric.chaos.sweep;
