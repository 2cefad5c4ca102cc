/** A node: its actor system, its place in the cluster, and the work that it is given. Internal. */
package org.railfabric.cluster.node;
