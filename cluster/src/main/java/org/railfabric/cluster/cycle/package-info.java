/** Running one epoch on one node. Internal. */
package org.railfabric.cluster.cycle;
