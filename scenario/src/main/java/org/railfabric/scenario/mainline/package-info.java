/** Reads what main and regional lines add to a scenario: ETCS, and level crossings. Internal. */
package org.railfabric.scenario.mainline;
