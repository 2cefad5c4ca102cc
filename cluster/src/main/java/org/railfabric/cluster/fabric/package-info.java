/** Frames through Aeron: IPC within a node, UDP between nodes. */
package org.railfabric.cluster.fabric;
