/** Frames through Aeron: IPC within a node, UDP between nodes. Internal. */
package org.railfabric.cluster.fabric;
