/** Track plans: nodes, edges, switches, platforms and routes, as a user writes them or a feed is turned into. Internal. */
package org.railfabric.scenario.plan;
