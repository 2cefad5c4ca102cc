/** The faults that a scenario can inject. A new one is an {@link Effect} and a line in {@link Faults}. Internal. */
package org.railfabric.scenario.fault;
