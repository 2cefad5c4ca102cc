/** A node: its actor system, its place in the cluster, and the work that it is given. */
package org.railfabric.cluster.node;
