/** Running one epoch on one node. */
package org.railfabric.cluster.cycle;
