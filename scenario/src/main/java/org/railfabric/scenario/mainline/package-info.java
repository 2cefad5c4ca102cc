/** Reads what main and regional lines add to a scenario: ETCS, and level crossings. */
package org.railfabric.scenario.mainline;
